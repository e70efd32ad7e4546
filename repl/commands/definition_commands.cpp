// The commands that introduce one constant or type at a time.

#include <algorithm>
#include <utility>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_heading.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/proof/facts.hpp"
#include "repl/source/suggestions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// `c x y = body`, where the plain variable c stands for the new constant.
struct DefiningEquation {
  NewConstant constant;
  std::vector<Term> parameters;
  Term body;
  Binding binding;

  Name name() const { return constant.variable.name(); }
};

/// `d b = b ∧ False` is `(d b = b) ∧ False`: the equation at the far left of `proposition`, if there is one.
std::optional<Term> swallowed_equation(const Term& proposition) {
  const Term* part = &proposition;
  while (argument_count(*part) == 2 && head_of(*part).is_constant()) {
    part = &part->left();
    if (part->is_equation() && head_of(part->left()).is_variable()) return *part;
  }
  return std::nullopt;
}

/// `proposition`, which is `a op b`, with its structure spelled out.
Message with_parentheses(const Theory& theory, const Term& proposition) {
  const std::string section = print_term(theory, head_of(proposition));
  const std::string symbol = section.starts_with('(') ? section.substr(1, section.size() - 2) : section;
  return Message("(", proposition.left(), ") ", symbol, " ", proposition.right());
}

void check_is_equation(const Theory& theory, const SpecifiedClause& clause) {
  const Term& proposition = clause.proposition;
  if (is_rule_imp(proposition)) throw SourceError(clause.span, "a definition cannot have a premise");
  if (const std::optional<Term> equation = swallowed_equation(proposition)) {
    throw SourceError(clause.span, "this does not define ", head_of(equation->left()).name(), ", since it reads as ",
                      with_parentheses(theory, proposition),
                      "\nhint: = binds tightly; put the right side in parentheses, or write ≡ for =");
  }
  if (!proposition.is_equation())
    throw SourceError(clause.span, "a definition is an equation, such as \"f x ≡ x + 1\"");
}

void check_left_side(const Spine& left, const std::optional<NewConstant>& declared, Span span) {
  if (declared && left.head != declared->variable) {
    throw SourceError(span, "the left side must start with ", declared->variable.name(), ", but it starts with ",
                      left.head);
  }
  if (!is_plain(left.head)) {
    throw SourceError(span, "the left side must start with a new name, but it starts with ", left.head,
                      left.head.is_constant() ? "; to use that name again, declare it: name :: \"type\" where …" : "");
  }
  for (const Term& argument : left.arguments) {
    if (!is_plain(argument)) {
      throw SourceError(span, "the arguments on the left must be variables, but ", argument,
                        argument.is_constant() ? " is a constant" : " is not one; for patterns, use fun");
    }
    if (argument == left.head || std::ranges::count(left.arguments, argument) > 1) {
      throw SourceError(span, "the variable ", argument.name(), " occurs twice on the left");
    }
  }
}

std::string similar_names(const Theory& theory, std::span<const Term> parameters, Name name) {
  std::vector<std::string> known;
  theory.get<ConstantTable>().names.for_each([&](Name other, const auto&) { known.push_back(other.str()); });
  for (const Term& parameter : parameters) known.push_back(parameter.name().str());
  return did_you_mean(name.str(), known);
}

/// Where the free variable `name` is last written, or else `otherwise`.
Span place_of(Name name, std::span<const NameUse> uses, Span otherwise) {
  for (const NameUse& use : uses) {
    if (use.kind == NameUse::Kind::Free && use.name == name) otherwise = use.span;
  }
  return otherwise;
}

void check_right_side(const Theory& theory, const DefiningEquation& equation, std::span<const NameUse> uses,
                      Span span) {
  const Term& defined = equation.constant.variable;
  for (const Term& variable : unfixed_variables(equation.body)) {
    const Span place = place_of(variable.name(), uses, span);
    if (variable == defined)
      throw SourceError(place, equation.name(), " occurs in its own definition; for recursion, use fun");
    if (std::ranges::count(equation.parameters, variable) == 0) {
      throw SourceError(place, "the variable ", variable.name(),
                        " is free on the right side, but is not an argument of ", equation.name(),
                        similar_names(theory, equation.parameters, variable.name()));
    }
  }
  const std::vector<Type> visible = type_variables(defined.type());
  for (const Type variable : type_variables(equation.body)) {
    if (!is_fixed(variable) && std::ranges::count(visible, variable) == 0) {
      throw SourceError(span, "the right side depends on the type variable ", variable, ", which is not in the type ",
                        defined.type(), " of ", equation.name(),
                        "\nhint: a type annotation on the right side can fix it");
    }
  }
}

/// In an instantiation, `x + y = …` defines `plus_nat`.
SpecifiedClause with_operation_named(const Theory& theory, SpecifiedClause clause) {
  if (!clause.proposition.is_equation()) return clause;
  const Spine left = spine_of(clause.proposition.left());
  for (const auto& [name, constant] : theory.get<Fixed>().operations) {
    if (constant != left.head) continue;
    clause.proposition =
        Term::equation(apply_all(Term::variable(name, constant.type()), left.arguments), clause.proposition.right());
  }
  return clause;
}

bool at_declaration(const Args& args) {
  return args.at_name() && (args.peek(1).is("::") || args.peek(1).is("(") || args.peek(1).is("where"));
}

DefiningEquation read_defining_equation(Invocation& call, const ReadOptions& options) {
  std::vector<NameUse> own_uses;
  Scope scope = call.scope();
  if (scope.uses == nullptr) scope.uses = &own_uses;
  const SpecificationText text = at_declaration(call.args)
                                     ? read_specification(scope, call.args, options)
                                     : SpecificationText{.clauses = read_clauses(scope, call.args, options)};
  if (text.clauses.empty()) call.args.expected("where");
  if (text.constants.size() > 1)
    throw SourceError(text.constants[1].span, "only one constant can be defined at a time");
  if (text.clauses.size() > 1)
    throw SourceError(text.clauses[1].span, "there can be only one equation; for several, use fun");
  const SpecifiedClause clause = with_operation_named(call.theory(), text.clauses.front());
  const std::optional<NewConstant> declared =
      text.constants.empty() ? std::nullopt : std::optional(text.constants.front());
  check_is_equation(call.theory(), clause);
  const Spine left = spine_of(clause.proposition.left());
  check_left_side(left, declared, clause.span);
  const DefiningEquation equation{declared.value_or(NewConstant{left.head, clause.span, std::nullopt}), left.arguments,
                                  clause.proposition.right(), clause.binding};
  check_right_side(call.theory(), equation, *scope.uses, clause.span);
  // The name that is being defined only looks like a free variable.
  const Span name = place_of(equation.name(), *scope.uses, {});
  std::erase_if(*call.caveats(), [&](const Caveat& caveat) { return caveat.span == name; });
  return equation;
}

Name new_full_name(const Theory& theory, Name name, Span span) {
  if (constant_named(theory, theory.qualify(name))) throw SourceError(span, name, " is already defined in this theory");
  return theory.qualify(name);
}

/// Gives a constant that has just been added its notation, and tells whoever listens.
Theory announce(const Invocation& call, const Theory& theory, Constant constant, const NewConstant& written,
                Direction direction = Direction::Both) {
  if (call.settings.mentions) {
    call.mention(Mention::Role::Definition, Mention::Entity::Constant, written.span, constant.name().str(),
                 print_type(theory, constant.type()));
  }
  return written.mixfix ? add_notation_for_name(theory, written.variable.name(), *written.mixfix, direction) : theory;
}

/// Adds a constant about which the kernel knows nothing.
std::pair<Theory, Term> declare_constant(const Invocation& call, const Theory& theory, const NewConstant& written,
                                         bool is_overloadable) {
  const Type type = written.variable.type();
  const Name name = new_full_name(theory, written.variable.name(), written.span);
  const Constant constant =
      is_overloadable ? Constant::declare_overloadable(name, type) : Constant::declare(name, type);
  return {announce(call, add_constant(theory, constant), constant, written), Term::constant(constant, type)};
}

Theory store(const Invocation& call, const Theory& theory, const Binding& binding, const Thm& theorem) {
  return store_facts(context_of(call).with_theory(theory), binding, {export_rule(theorem)});
}

Toplevel definition(Invocation& call) {
  DefiningEquation equation = read_defining_equation(call, {.holes = Holes::Wildcards});
  new_full_name(call.theory(), equation.name(), equation.constant.span);
  const Defined defined =
      define_constant(call.theory(), equation.name(), lambda_all(equation.parameters, equation.body));
  if (equation.binding.name.empty()) {
    equation.binding.name = equation.name().str() + "_def";
    equation.binding.span = equation.constant.span;
  }
  return store(call, announce(call, defined.theory, head_of(defined.constant).constant(), equation.constant),
               equation.binding, apply_definition(defined.definition, equation.parameters));
}

Toplevel abbreviation(Invocation& call) {
  const Direction direction = read_direction(call.args) == Direction::Input ? Direction::Input : Direction::Both;
  const DefiningEquation equation = read_defining_equation(call, {.holes = Holes::Wildcards, .keep_overloading = true});
  if (!equation.binding.empty())
    throw SourceError(equation.binding.span, "an abbreviation is not a fact, and has no label");
  const std::vector<Term> arguments =
      arguments_needed(equation.body, call.theory().get<Fixed>().parameters.oldest_first());
  const Type type = function_type(types_of(arguments), equation.constant.variable.type());
  const Constant constant =
      Constant::declare(new_full_name(call.theory(), equation.name(), equation.constant.span), type);
  const Term local = apply_all(Term::constant(constant, type), arguments);
  const Theory theory = announce(call, add_constant(call.theory(), local), constant, equation.constant, direction);
  return add_abbreviation(theory, Term::equation(apply_all(local, equation.parameters), equation.body), direction);
}

Toplevel consts(Invocation& call) {
  Theory theory = call.theory();
  do {
    const NameDeclaration declaration = read_name_declaration(call.scope(), call.args);
    if (!declaration.type) throw SourceError(declaration.span, declaration.name, " needs a type: name :: \"type\"");
    const TermText text = declaration.text();
    const Term variable = read_terms(theory, {&text, 1}).terms.front();
    theory = declare_constant(call, theory, {variable, declaration.span, declaration.mixfix}, true).first;
  } while (!call.args.at_end());
  return theory;
}

Toplevel axiomatization(Invocation& call) {
  if (!call.theory().get<Fixed>().parameters.empty())
    throw ProofError("an axiom cannot be about parameters; use assumes");
  const SpecificationText text = call.args.accept("where")
                                     ? SpecificationText{.clauses = read_clauses(call.scope(), call.args, {})}
                                     : read_specification(call.scope(), call.args, {});
  Theory theory = call.theory();
  Substitution constants;
  for (const NewConstant& written : text.constants) {
    const auto [extended, constant] = declare_constant(call, theory, written, false);
    theory = extended;
    constants.terms.emplace_back(written.variable, constant);
  }
  for (const SpecifiedClause& clause : text.clauses) {
    if (clause.binding.name.empty()) throw SourceError(clause.span, "an axiom needs a name");
    const Assumption reason = Assumption::make(Assumption::Kind::Postulate, theory.qualify(clause.binding.name).str());
    theory = store(call, theory, clause.binding, Thm::postulate({}, substitute(constants, clause.proposition), reason));
  }
  return theory;
}

/// Adds an operator about which the kernel knows nothing, and returns it applied to its parameters.
std::pair<Theory, Type> declare_type(const Invocation& call, const TypeHeading& heading) {
  const TypeOp op = TypeOp::declare(call.theory().qualify(heading.name), heading.parameters.size());
  call.mention(Mention::Role::Definition, Mention::Entity::Type, heading.span, op.name().str());
  return {heading.add_notation(add_type(call.theory(), op)), Type::apply(op, heading.parameters)};
}

Toplevel typedecl(Invocation& call) { return declare_type(call, read_type_heading(call.theory(), call.args)).first; }

Toplevel type_synonym(Invocation& call) {
  TypeHeading heading = read_type_heading(call.theory(), call.args);
  call.args.expect("=");
  const Snippet text = call.args.term("a type").content;
  const Type body = read_type(call.scope(), text);
  for (const Type variable : type_variables(body)) {
    if (std::ranges::count(heading.parameters, variable) == 0) {
      throw SourceError(text.span(), "the type variable ", variable, " is not a parameter of ", heading.name);
    }
  }
  if (!heading.mixfix) heading.mixfix = read_mixfix(call.args);
  const auto [theory, synonym] = declare_type(call, heading);
  return add_type_synonym(theory, synonym, body);
}

}  // namespace

void register_definition_commands(Registry& registry) {
  const auto add = [&](Description description, CommandFunction run) {
    registry.add_command(std::move(description), CommandKind::Theory, std::move(run));
  };
  add({"definition", "Defines a constant by one equation.",
       "definition double :: \"nat ⇒ nat\" where \"double n = n + n\""},
      definition);
  add({"abbreviation", "Names a term; the name is gone once a term is read.", "abbreviation \"small n ≡ n < 10\""},
      abbreviation);
  add({"consts", "Declares constants about which nothing is known.", "consts capacity :: nat"}, consts);
  add({"axiomatization", "Declares constants, and assumes facts without proof.",
       "axiomatization top :: nat where top_positive: \"0 < top\""},
      axiomatization);
  add({"typedecl", "Declares a type about which nothing is known.", "typedecl address"}, typedecl);
  add({"type_synonym", "Names a type.", "type_synonym 'a table = \"nat ⇒ 'a option\""}, type_synonym);
}

}  // namespace scholium
