#include "tactics/packages/derivation.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "kernel/definitions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

Function Function::define(Name full_name, std::vector<Term> parameters, const Term& body) {
  const Thm definition = Definitions::define(full_name, lambda_all(parameters, body)).theorem;
  Thm equation = apply_definition(definition, parameters);
  return {lhs(definition), std::move(parameters), std::move(equation)};
}

Thm Function::at(std::span<const Term> arguments) const {
  return instantiate(std::span(parameters).last(arguments.size()), arguments, equation);
}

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

Thm instantiate(std::span<const Term> variables, std::span<const Term> values, const Thm& theorem) {
  return instantiate(replacing(variables, values), theorem);
}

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

Conv rewriting_with(std::vector<Thm> equations) {
  return [equations = std::move(equations)](const Term& term) -> Rewritten {
    const Term& head = head_of(term);
    if (!head.is_constant()) return std::nullopt;
    for (const Thm& equation : equations) {
      if (!head_of(lhs(equation)).is(head.constant())) continue;
      if (Rewritten step = rewrite_with(equation, term)) return step;
    }
    return std::nullopt;
  };
}

bool mentions_any(Type type, std::span<const Type> parts) {
  checkpoint();
  return std::ranges::count(parts, type) != 0 ||
         std::ranges::any_of(type.arguments(), [&](Type argument) { return mentions_any(argument, parts); });
}

Term arbitrary(Type type) { return call(Constant::choice(), {Term::lambda(Term::variable("x", type), true_term())}); }

std::string numbered(const std::string& stem, std::size_t position, std::size_t count) {
  return count == 1 ? stem : stem + std::to_string(position + 1);
}

std::vector<Term> fresh_locals(const std::string& stem, std::span<const Type> types) {
  std::vector<Term> locals;
  for (const Type type : types) locals.push_back(fresh_local(numbered(stem, locals.size(), types.size()), type));
  return locals;
}

std::vector<Type> fresh_type_variables(std::size_t count, std::span<const Type> taken) {
  constexpr std::size_t kLetters = 26;
  const std::vector<Type> used = type_variables(function_type(taken, Type::boolean()));
  std::vector<Type> fresh;
  for (std::size_t i = 0; fresh.size() < count; ++i) {
    std::string name = {'\'', static_cast<char>('a' + i % kLetters)};
    if (i >= kLetters) name += std::to_string(i / kLetters);
    const Type candidate = Type::variable(name);
    if (std::ranges::find(used, candidate) == used.end()) fresh.push_back(candidate);
  }
  return fresh;
}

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
