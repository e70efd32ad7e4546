#include "tactics/logic/equational.hpp"

#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium {

Thm calculate(std::initializer_list<Thm> steps) {
  Thm result = *steps.begin();
  for (const Thm& step : std::span(steps).subspan(1)) {
    result = Thm::trans(rewrite_rhs(result, prove_convertible(rhs(result), lhs(step))), step);
  }
  return result;
}

Thm congruent(const Term& function, std::span<const Thm> arguments) {
  Thm result = Thm::refl(function);
  for (const Thm& argument : arguments) result = Thm::combine(result, argument);
  return result;
}

Thm abstract_all(std::span<const Term> variables, Thm equation) {
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    equation = Thm::abstract(*variable, equation);
  }
  return equation;
}

}  // namespace scholium
