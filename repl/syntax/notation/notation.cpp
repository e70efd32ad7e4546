#include "repl/syntax/notation/notation.hpp"

#include <algorithm>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/notation/number_operations.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using syntax::Grammar;
using syntax::make_production;

void check_binder(Constant constant, const Mixfix& mixfix) {
  const Type type = constant.type();
  if (mixfix.kind == Mixfix::Kind::Binder && !(type.is_function() && type.domain().is_function())) {
    throw SourceError(mixfix.span, "a binder takes a function, but ", base_name(constant.name()), " has type ", type);
  }
}

}  // namespace

Theory add_notation(const Theory& theory, Constant constant, const Mixfix& mixfix, Direction direction) {
  const std::size_t arity = make_production(constant, mixfix).arity();
  if (arity > argument_types(constant.type()).size() && !result_type(constant.type()).is_variable()) {
    throw SourceError(mixfix.span, "this notation has ", arity, arity == 1 ? " argument" : " arguments", ", but ",
                      base_name(constant.name()), " has type ", constant.type());
  }
  check_binder(constant, mixfix);
  return theory.declare<Grammar>(Grammar::addition(constant, mixfix, direction));
}

Theory add_notation_for_name(const Theory& theory, Name name, const Mixfix& mixfix, Direction direction) {
  const auto& entry = *theory.get<ConstantTable>().names.find(name);
  if (entry.value.term.is_constant()) return add_notation(theory, entry.value.term.constant(), mixfix, direction);
  const Name target = entry.value.term.is_variable() ? entry.value.term.name() : entry.full_name;
  make_production(target, mixfix);
  const Datum addition = entry.value.term.is_variable() ? Grammar::addition(target, mixfix, direction)
                                                        : Grammar::addition(entry.path, mixfix, direction);
  return theory.declare<Grammar>(addition, Reach::Notation);
}

Theory remove_notation(const Theory& theory, Constant constant, const Mixfix& mixfix) {
  make_production(constant, mixfix);
  return theory.declare<Grammar>(Grammar::removal(constant, mixfix));
}

Theory add_variable_notation(const Theory& theory, Name name, const Mixfix& mixfix) {
  make_production(name, mixfix);
  return theory.declare<Grammar>(Grammar::addition(name, mixfix, Direction::Both), Reach::Block);
}

Theory add_type_notation(const Theory& theory, TypeOp op, const Mixfix& mixfix) {
  if (mixfix.kind == Mixfix::Kind::Binder) throw SourceError(mixfix.span, "a type cannot be a binder");
  if (make_production(op, mixfix).arity() != op.arity()) {
    throw SourceError(mixfix.span, "this notation needs one argument for each of the ", op.arity(), " parameters of ",
                      base_name(op.name()));
  }
  return theory.declare<Grammar>(Grammar::addition(op, mixfix, Direction::Both));
}

Theory add_do_notation(const Theory& theory, Name opening, Name closing, Constant bind) {
  const std::vector<Type> arguments = argument_types(bind.type());
  if (arguments.size() < 2 || !arguments[1].is_function()) {
    throw ProofError("a bind takes a value and a function, but ", base_name(bind.name()), " has type ", bind.type());
  }
  return theory.declare<Grammar>(Grammar::do_block(bind, opening, closing));
}

Theory remove_overloading(const Theory& theory, Constant generic, const Term& instance) {
  if (std::ranges::count(theory.get<syntax::Overloading>().instances(generic), instance) == 0) {
    throw ProofError(instance, " is no meaning of ", base_name(generic.name()));
  }
  return theory.declare<syntax::Overloading>(Datum::list({generic, instance, true}));
}

Theory add_overloading(const Theory& theory, Constant generic, const Term& instance) {
  if (generic.origin() != nullptr && !is_number_operation(theory, generic)) {
    throw ProofError(base_name(generic.name()), " has a definition; only a name from consts can be overloaded");
  }
  if (TypeSubstitution types; !match_type(generic.type(), instance.type(), types)) {
    throw ProofError(instance, " has type ", instance.type(), ", which is no instance of the type ", generic.type(),
                     " of ", base_name(generic.name()));
  }
  const Theory extended = theory.declare<syntax::Overloading>(Datum::list({generic, instance}));
  if (instance.is_constant()) return extended;
  // Any other instance is printed as an abbreviation would be.
  Term name = Term::constant(generic, instance.type());
  Term body = instance;
  while (body.is_abstraction()) {
    const Opened opened = open_fresh(body);
    name = name(opened.variable);
    body = opened.body;
  }
  return add_abbreviation(extended, Term::equation(name, body), Direction::Output);
}

Theory add_abbreviation(const Theory& theory, const Term& equation, Direction direction) {
  const std::vector<Term> arguments = spine_of(equation.left()).arguments;
  const auto declare = [&](const Theory& into, const Term& stated, Direction way, std::size_t count, Reach reach) {
    return into.declare<syntax::Abbreviations>(Datum::list({stated, way, count}), reach);
  };
  if (!theory.naming().is_local) return declare(theory, equation, direction, arguments.size(), Reach::Target);
  // It is read wherever it can be named, with the target's parameters as arguments, but printed only in the target.
  Theory declared = theory;
  if (direction != Direction::Output)
    declared = declare(declared, equation, Direction::Input, arguments.size(), Reach::Everywhere);
  const auto own = static_cast<std::size_t>(std::ranges::count_if(arguments, is_plain));
  return direction == Direction::Input ? declared : declare(declared, equation, Direction::Output, own, Reach::Target);
}

bool is_type_synonym(const Theory& theory, TypeOp op) { return theory.get<syntax::TypeSynonyms>().find(op) != nullptr; }

Theory add_type_synonym(const Theory& theory, Type synonym, Type body) {
  return theory.declare<syntax::TypeSynonyms>(Datum::list({synonym, body}));
}

}  // namespace scholium
