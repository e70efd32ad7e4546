#include "tactics/goals/rearrange.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/variables.hpp"

namespace scholium {

State raise_unknowns(const State& state, std::span<const Term> locals) {
  const Goal goal = state.goal();
  if (!goal.has_unknowns()) return state;
  Assignment assignment = state.assignment();
  assignment.raise(make_rule({}, goal.assumptions, goal.conclusion), locals);
  return state.with_assignment(std::move(assignment));
}

State rename_parameters(const State& state, std::size_t first, std::span<const Name> names) {
  std::vector<Term> parameters = state.goal().parameters.oldest_first();
  std::vector<Term> old;
  Substitution renaming;
  for (std::size_t i = 0; i < names.size(); ++i) {
    Term& parameter = parameters.at(first + i);
    if (names[i].str().empty() || names[i] == parameter.name()) continue;
    old.push_back(parameter);
    parameter = fresh_local(names[i], parameter.type());
    renaming.terms.emplace_back(old.back(), parameter);
  }
  if (old.empty()) return state;

  const State raised = raise_unknowns(state, old);
  Goal goal = raised.goal();
  std::ranges::reverse(parameters);
  goal.parameters = List<Term>().prepend_all(parameters);
  for (Term& assumption : goal.assumptions) assumption = substitute(renaming, assumption);
  goal.conclusion = substitute(renaming, goal.conclusion);
  return raised.refine({std::move(goal)}, [renaming](Resolver& resolve, std::span<const Thm> subproofs) {
    Substitution back;
    for (const auto& [before, after] : renaming.terms) back.terms.emplace_back(resolve(after), resolve(before));
    return substitute(back, subproofs.front());
  });
}

State rotate_assumptions(const State& state, std::ptrdiff_t count) {
  Goal goal = state.goal();
  const std::ptrdiff_t size = std::ssize(goal.assumptions);
  if (size == 0) return state;
  std::rotate(goal.assumptions.begin(), goal.assumptions.begin() + (count % size + size) % size,
              goal.assumptions.end());
  return state.refine({std::move(goal)}, [](Resolver&, std::span<const Thm> subproofs) { return subproofs.front(); });
}

State split_conjunction(const State& state, std::size_t count) {
  const Goal goal = state.goal();
  std::vector<Goal> subgoals;
  for (Term& part : split_conjunction(goal.conclusion, count))
    subgoals.push_back(goal.with_conclusion(std::move(part)));
  return state.refine(std::move(subgoals),
                      [](Resolver&, std::span<const Thm> subproofs) { return join_conjuncts(subproofs); });
}

std::vector<Thm> split_conjunction(Thm conjunction, std::size_t count) {
  std::vector<Thm> parts;
  for (; parts.size() + 1 < count; conjunction = conj_right(conjunction)) parts.push_back(conj_left(conjunction));
  parts.push_back(std::move(conjunction));
  return parts;
}

std::vector<Term> split_conjunction(Term conjunction, std::size_t count) {
  std::vector<Term> parts;
  for (; parts.size() + 1 < count; conjunction = conjunction.right()) parts.push_back(conjunction.left());
  parts.push_back(std::move(conjunction));
  return parts;
}

Thm join_conjuncts(std::span<const Thm> parts) {
  Thm conjunction = parts.back();
  for (auto part = parts.rbegin() + 1; part != parts.rend(); ++part) conjunction = conj_intro(*part, conjunction);
  return conjunction;
}

}  // namespace scholium
