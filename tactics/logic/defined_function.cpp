#include "tactics/logic/defined_function.hpp"

#include <utility>

#include "kernel/definitions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

Function Function::define(Name full_name, std::vector<Term> parameters, const Term& body) {
  const Thm definition = Definitions::define(full_name, lambda_all(parameters, body)).theorem;
  Thm equation = apply_definition(definition, parameters);
  return {lhs(definition), std::move(parameters), std::move(equation)};
}

Thm Function::at(std::span<const Term> arguments) const {
  return instantiate(std::span(parameters).last(arguments.size()), arguments, equation);
}

}  // namespace scholium
