#include "tactics/logic/term_lists.hpp"

#include <cstddef>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

std::vector<Term> equate(std::span<const Term> lefts, std::span<const Term> rights) {
  std::vector<Term> equations;
  for (std::size_t i = 0; i < lefts.size(); ++i) equations.push_back(Term::equation(lefts[i], rights[i]));
  return equations;
}

Substitution replacing(std::span<const Term> variables, std::span<const Term> values) {
  Substitution substitution;
  for (std::size_t i = 0; i < variables.size(); ++i) substitution.terms.emplace_back(variables[i], values[i]);
  return substitution;
}

std::vector<Term> substitute_all(const Substitution& substitution, std::span<const Term> terms) {
  std::vector<Term> instances;
  for (const Term& term : terms) instances.push_back(beta_normal(substitute(substitution, term)));
  return instances;
}

Thm instantiate(std::span<const Term> variables, std::span<const Term> values, const Thm& theorem) {
  return instantiate(replacing(variables, values), theorem);
}

}  // namespace scholium
