#include "tactics/packages/sequences.hpp"

#include <algorithm>
#include <cstddef>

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

bool mentions_any(const Term& term, std::span<const Term> variables) {
  return std::ranges::any_of(variables, [&](const Term& variable) { return term.mentions(variable); });
}

std::string joint_name(std::span<const Term> variables) {
  std::string name;
  for (const Term& variable : variables) name += (name.empty() ? "" : "_") + variable.name().str();
  return name;
}

std::vector<Thm> assume_all(std::span<const Term> propositions) {
  std::vector<Thm> theorems;
  for (const Term& proposition : propositions) theorems.push_back(Thm::assume(proposition));
  return theorems;
}

std::vector<Term> conclusions_of(std::span<const Thm> theorems) {
  std::vector<Term> conclusions;
  for (const Thm& theorem : theorems) conclusions.push_back(theorem.conclusion());
  return conclusions;
}

}  // namespace scholium
