// Defining a constant, in or outside a target; see `define_constant` in signature.hpp.

#include <algorithm>

#include "kernel/definitions.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

/// λarguments. body, where `TYPE('a)` binds a variable that does not occur.
Term abstracted(std::span<const Term> arguments, Term body) {
  for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument)
    body = Term::lambda(argument->is_variable() ? *argument : fresh_local("type", argument->type()), body);
  return body;
}

/// Gives each fixed type variable of `term` a plain one that the term lacks.
TypeSubstitution loosening(const Term& term) {
  std::vector<Type> taken = type_variables(term);
  TypeSubstitution loosened;
  for (const Type variable : type_variables(term)) {
    if (!is_fixed(variable)) continue;
    const Type plain = with_serial(variable, 0);
    const auto is_taken = [&](Name name) { return std::ranges::count(taken, with_name(plain, name)) != 0; };
    taken.push_back(with_name(plain, variant_name(plain.name(), is_taken)));
    loosened.emplace_back(variable, taken.back());
  }
  return loosened;
}

Defined define_operation(const Theory& theory, const Operation& operation, const Term& body) {
  const Type wanted = operation.constant.type();
  if (TypeSubstitution to, from; !match_type(wanted, body.type(), to) || !match_type(body.type(), wanted, from))
    throw ProofError(operation.name, " must have the type ", wanted, ", but this gives it ", body.type());
  const Term constant = Term::constant(operation.constant.constant(), body.type());
  const Thm definition = Definitions::define_instance(constant, body, certificate_of(theory));
  const Theory defined = name_instance(add_instance_definition(theory, definition), constant, operation.name);
  return {stop_awaiting(defined, operation), constant, definition};
}

}  // namespace

std::vector<Term> arguments_needed(const Term& body, std::vector<Term> parameters) {
  std::erase_if(parameters, [&](const Term& parameter) { return !body.mentions(parameter); });
  const std::vector<Type> visible = type_variables(function_type(types_of(parameters), body.type()));
  std::vector<Term> arguments;
  for (const Type variable : type_variables(body)) {
    if (is_fixed(variable) && std::ranges::count(visible, variable) == 0) arguments.push_back(type_term(variable));
  }
  arguments.insert(arguments.end(), parameters.begin(), parameters.end());
  return arguments;
}

Defined define_constant_over(const Theory& theory, Name name, std::vector<Term> parameters, const Term& body,
                             bool concealed) {
  const std::vector<Term> arguments = arguments_needed(body, std::move(parameters));
  const Term closed = abstracted(arguments, body);
  Substitution types{loosening(closed), {}};
  const ConstantDefinition defined = Definitions::define(theory.qualify(name), substitute(types, closed));
  if (arguments.empty() && types.types.empty())
    return {add_constant(theory, defined.constant, concealed), lhs(defined.theorem), defined.theorem};

  for (auto& [fixed, plain] : types.types) std::swap(fixed, plain);
  Thm definition = Thm::substitute(types, defined.theorem);
  for (const Term& argument : arguments) {
    definition = cong_function(definition, argument);
    definition = Thm::trans(definition, Thm::beta(rhs(definition)));
  }
  return {add_constant(theory, lhs(definition), concealed), lhs(definition), definition};
}

Defined define_constant(const Theory& theory, Name name, const Term& body, bool concealed) {
  const Fixed& fixed = theory.get<Fixed>();
  if (const Operation* operation = fixed.awaited(name)) return define_operation(theory, *operation, body);
  return define_constant_over(theory, name, fixed.parameters.oldest_first(), body, concealed);
}

}  // namespace scholium
