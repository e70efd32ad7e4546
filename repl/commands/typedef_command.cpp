// The commands that make a type from the values of another.

#include <algorithm>
#include <optional>
#include <span>

#include "repl/commands/type_commands.hpp"
#include "repl/commands/type_heading.hpp"
#include "repl/proof/facts.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/packages/lifting/quotient_type.hpp"
#include "tactics/packages/typedef/typedef.hpp"

namespace scholium {
namespace {

/// A parameter that the heading gives no sort may get one from the body, as in `'a word = … LENGTH('a::len) …`.
Scope with_sorted_parameters(Scope scope, const TypeHeading& heading) {
  for (const Type parameter : heading.parameters) {
    if (!Sort::of(parameter).is_empty()) scope.type_variables.set(parameter.name(), parameter);
  }
  return scope;
}

/// Reads the set or the relation and what follows it. `prefixes` give the morphisms their names if the text does not.
TypedefSpec read_type_body(const Scope& scope, Args& args, const TypeHeading& heading, std::optional<Type> type,
                           const std::pair<std::string, std::string>& prefixes) {
  // As the clause of a specification, so that a record in it gets no extension that the type would lack.
  const TermText text{.text = args.term(type ? "a relation" : "a set").content, .type = type, .group = 1};
  TypedefSpec spec{heading.name, heading.parameters, read_terms(scope, {&text, 1}).terms.front(),
                   prefixes.first + heading.name.str(), prefixes.second + heading.name.str()};
  for (const Type variable : type_variables(spec.carrier)) {
    const auto parameter = std::ranges::find(spec.parameters, variable.name(), &Type::name);
    if (parameter != spec.parameters.end()) *parameter = variable;
  }
  if (args.accept("morphisms")) {
    spec.rep = read_new_name(args, "the name of the function from the new type");
    spec.abs = read_new_name(args, "the name of the function to the new type");
  }
  return spec;
}

}  // namespace

Toplevel typedef_command(Invocation& call) {
  Args& args = call.args;
  const bool is_overloaded = args.accept({"(", "overloaded", ")"});
  const TypeHeading heading = read_type_heading(call.theory(), args);
  args.expect("=");
  TypedefSpec spec =
      read_type_body(with_sorted_parameters(call.scope(), heading), args, heading, std::nullopt, {"Rep_", "Abs_"});
  spec.is_overloaded = is_overloaded;
  const Term obligation = typedef_obligation(call.theory(), spec);
  return open_proof(context_of(call), {&obligation, 1},
                    [theory = call.theory(), heading, spec](const Context&, std::span<const Thm> proved) {
                      return heading.add_notation(define_typedef(theory, spec, proved.front()).theory);
                    });
}

Toplevel quotient_type_command(Invocation& call) {
  Args& args = call.args;
  const bool is_overloaded = args.accept({"(", "overloaded", ")"});
  const TypeHeading heading = read_type_heading(call.theory(), args);
  args.expect("=");
  const Scope scope = with_sorted_parameters(call.scope(), heading);
  const Type raw = read_type(scope, args.term("a type").content);
  args.expect("/");
  const Equivalence kind = args.accept({"partial", ":"}) ? Equivalence::Partial : Equivalence::Total;
  TypedefSpec spec =
      read_type_body(scope, args, heading, Type::function(raw, Type::function(raw, Type::boolean())), {"rep_", "abs_"});
  spec.is_overloaded = is_overloaded;
  if (args.accept("parametric")) read_fact(context_of(call), args);
  const Term obligation = quotient_obligation(call.theory(), spec, kind);
  return open_proof(context_of(call), {&obligation, 1},
                    [theory = call.theory(), heading, spec, kind](const Context&, std::span<const Thm> proved) {
                      return heading.add_notation(define_quotient_type(theory, spec, kind, proved.front()));
                    });
}

}  // namespace scholium
