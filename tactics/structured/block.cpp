#include "tactics/structured/block.hpp"

#include <algorithm>
#include <utility>

#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

/// Solves the first goal by `rule`, and all that it leaves by assumption. `is_optional` speaks of its first premises.
std::optional<State> solve_by(const State& state, const Thm& rule, const std::vector<bool>& is_optional) {
  // Most premises are assumptions as they stand, and then need no unification, however intricate they are.
  const std::vector<Term> assumptions = state.goal().assumptions;
  std::vector<Term> unmet;
  std::vector<Tactic> steps;
  Thm rest = rule;
  for (std::size_t i = 0; is_rule_imp(rest.conclusion()); ++i) {
    const Term premise = rest.conclusion().left();
    const auto met = std::ranges::find_if(assumptions, [&](const Term& other) { return convertible(other, premise); });
    rest = modus_ponens(rest, Thm::assume(met != assumptions.end() ? *met : premise));
    if (met != assumptions.end()) continue;
    const bool may_stay = i < is_optional.size() && is_optional[i];
    steps.push_back(may_stay ? succeed() : on_goal(unmet.size(), assumption));
    unmet.push_back(premise);
  }
  steps.push_back(scholium::rule({discharge(unmet, rest)}));
  std::ranges::reverse(steps);
  return then(std::move(steps))(state).next();
}

}  // namespace

Thm Block::Supposition::discharged_from(const Thm& theorem) const {
  const Thm implication = discharge(propositions, theorem);
  if (kind == Kind::Defined) {
    const Term& equation = propositions.front();
    return modus_ponens(instantiate({.terms = {{equation.left(), equation.right()}}}, implication),
                        Thm::refl(equation.right()));
  }
  if (kind != Kind::Obtained) return implication;
  for (const Term& witness : witnesses) {
    if (theorem.conclusion().mentions(witness)) {
      throw ProofError("the obtained variable ", witness, " cannot leave its block, but occurs in ",
                       theorem.conclusion());
    }
  }
  return modus_ponens(specialize(*existence, theorem.conclusion()), generalize(witnesses, implication));
}

Thm Block::suppose(Supposition::Kind kind, const Term& proposition) {
  suppositions_ = suppositions_.prepend({kind, {proposition}});
  return Thm::assume(proposition);
}

Thm Block::assume(const Term& proposition) { return suppose(Supposition::Kind::Assumed, proposition); }
Thm Block::presume(const Term& proposition) { return suppose(Supposition::Kind::Presumed, proposition); }
Thm Block::define(const Term& equation) { return suppose(Supposition::Kind::Defined, equation); }

std::vector<Thm> Block::obtain(std::vector<Term> witnesses, std::vector<Term> propositions, const Thm& existence) {
  std::vector<Thm> theorems;
  for (const Term& proposition : propositions) theorems.push_back(Thm::assume(proposition));
  suppositions_ =
      suppositions_.prepend({Supposition::Kind::Obtained, std::move(propositions), std::move(witnesses), existence});
  return theorems;
}

void Block::extend(const Block& inner) {
  for (const Serial variable : inner.variables_.oldest_first()) fix(variable);
  for (Supposition& supposition : inner.suppositions_.oldest_first())
    suppositions_ = suppositions_.prepend(std::move(supposition));
}

void Block::resolve(const Assignment& assignment) {
  if (assignment.count() == 0) return;
  std::vector<Supposition> current(suppositions_.begin(), suppositions_.end());
  for (Supposition& supposition : current) {
    for (Term& proposition : supposition.propositions) proposition = assignment(proposition);
  }
  suppositions_ = List<Supposition>().prepend_all(current);
}

bool Block::owns(const Term& variable) const {
  return std::ranges::find(variables_, variable.serial()) != variables_.end();
}

Thm Block::discharged(Thm theorem) const {
  for (const Supposition& supposition : suppositions_) theorem = supposition.discharged_from(theorem);
  return theorem;
}

Thm Block::generalized(const Thm& theorem, const FixedTypes& is_fixed) const {
  return export_rule(
      theorem, [&](const Term& variable) { return !owns(variable); }, is_fixed);
}

Thm Block::exported(const Thm& theorem, const FixedTypes& is_fixed) const {
  return generalized(discharged(theorem), is_fixed);
}

/// `rule` with the goal's parameters for the block's variables in order, if that makes it conclude the goal.
/// Unification would find this instance too, but only by search where the variables are functions.
std::optional<Thm> Block::at_parameters(const Thm& rule, const Goal& goal) const {
  if (variables_.size() != goal.parameters.size()) return std::nullopt;
  const std::vector<Term> present = free_variables(rule.conclusion());
  Substitution renaming;
  auto parameter = goal.parameters.begin();
  for (const Serial serial : variables_) {
    const Term& value = *parameter++;
    for (const Term& variable : present) {
      if (variable.serial() != serial) continue;
      if (variable.type() != value.type()) return std::nullopt;
      renaming.terms.emplace_back(variable, value);
    }
  }
  if (!convertible(substitute(renaming, conclusion_of(rule.conclusion())), goal.conclusion)) return std::nullopt;
  return substitute(renaming, rule);
}

std::optional<State> Block::solve_goal(const State& state, const Thm& theorem, const FixedTypes& is_fixed) const {
  std::vector<bool> is_presumed;
  for (const Supposition& supposition : suppositions_.oldest_first()) {
    if (supposition.kind == Supposition::Kind::Assumed) is_presumed.push_back(false);
    if (supposition.kind == Supposition::Kind::Presumed) is_presumed.push_back(true);
  }
  const Thm rule = as_rule(discharged(theorem));
  for (std::size_t position = 0; position < state.goal_count(); ++position) {
    const auto [focused, shelf] = state.focus(position, 1);
    std::optional<State> solved;
    if (const std::optional<Thm> direct = at_parameters(rule, focused.goal()))
      solved = solve_by(focused, *direct, is_presumed);
    if (!solved) solved = solve_by(focused, generalized(rule, is_fixed), is_presumed);
    if (solved) return solved->unfocus(shelf);
  }
  return std::nullopt;
}

}  // namespace scholium
