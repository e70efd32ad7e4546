#include "repl/syntax/notation/notation.hpp"

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/name_space.hpp"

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

Theory remove_notation(const Theory& theory, Constant constant, const Mixfix& mixfix) {
  make_production(constant, mixfix);
  return theory.declare<Grammar>(Grammar::removal(constant, mixfix));
}

Theory add_variable_notation(const Theory& theory, Name name, const Mixfix& mixfix) {
  make_production(name, mixfix);
  return theory.declare<Grammar>(Grammar::addition(name, mixfix, Direction::Both));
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

Theory add_overloading(const Theory& theory, Constant generic, const Term& instance) {
  if (generic.origin() != nullptr) {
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
  return theory.declare<syntax::Abbreviations>(Datum::list({equation, direction}));
}

Theory add_type_synonym(const Theory& theory, Type synonym, Type body) {
  return theory.declare<syntax::TypeSynonyms>(Datum::list({synonym, body}));
}

}  // namespace scholium
