#include "tactics/logic/nary_rules.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium {

Thm conj_intro(std::span<const Thm> parts) {
  if (parts.empty()) return truth();
  Thm result = parts.back();
  for (auto part = parts.rbegin() + 1; part != parts.rend(); ++part) result = conj_intro(*part, result);
  return result;
}

std::vector<Thm> conj_parts(Thm conjunction, std::size_t count) {
  std::vector<Thm> parts;
  for (; parts.size() + 1 < count; conjunction = conj_right(conjunction)) parts.push_back(conj_left(conjunction));
  parts.push_back(conjunction);
  return parts;
}

Thm all_intro_all(std::span<const Term> variables, Thm theorem) {
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    theorem = all_intro(*variable, theorem);
  }
  return theorem;
}

Thm ex_intro_all(std::span<const Term> variables, Thm theorem) {
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    theorem = ex_intro(make_ex(*variable, theorem.conclusion()), *variable, theorem);
  }
  return theorem;
}

Thm ex_elim_all(std::span<const Term> variables, Term body, Thm theorem) {
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    body = make_ex(*variable, body);
    theorem = ex_elim(Thm::assume(body), *variable, theorem);
  }
  return theorem;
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
