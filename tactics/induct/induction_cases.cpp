#include "tactics/induct/induction_cases.hpp"

#include <algorithm>
#include <string>

#include "tactics/goals/rearrange.hpp"
#include "tactics/induct/equations.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

using Property = InductionCases::Property;

const Property* property_at_head(const InductionCases& cases, const Term& term) {
  const Term& head = head_of(term);
  if (!is_schematic(head)) return nullptr;
  const auto found = std::ranges::find(cases.properties, head.name(), &Property::variable);
  return found != cases.properties.end() ? &*found : nullptr;
}

bool mentions_property(const InductionCases& cases, const Term& term) {
  return std::ranges::any_of(schematics_in(term),
                             [&](const Term& variable) { return property_at_head(cases, variable) != nullptr; });
}

/// A property that the rule uses within a formula, as in `∀m<n. P m`, must be a formula too.
Rewritten atomize_within(const Term& term) {
  checkpoint();
  return is_rule_imp(term) || is_rule_all(term) ? atomize_conv(term) : on_subterms(term, atomize_within);
}

/// The rules that `hypothesis` amounts to. `shape` is how the induction rule states it.
std::vector<Thm> induction_hypotheses(const InductionCases& cases, const Thm& hypothesis, const Term& shape) {
  const OpenRule own = open_rule(shape);
  OpenFact opened{hypothesis};
  opened.open(own.premises.size());
  const Property* property = property_at_head(cases, own.conclusion);
  if (property == nullptr) {
    opened.theorem = rewrite_by(opened.theorem, atomize_within(opened.theorem.conclusion()));
    return {opened.closed()};
  }
  std::vector<Thm> rules;
  for (std::size_t i = 0; i < property->equations.size(); ++i) {
    OpenFact part = opened;
    if (i + 1 < property->equations.size()) {
      part.theorem = conj_left(opened.theorem);
      opened.theorem = conj_right(opened.theorem);
    }
    part.open();
    const std::size_t count = cases.solves_equations ? property->equations[i] : 0;
    if (solve_equations(cases.theory, part, own.premises.size(), count)) rules.push_back(part.closed());
  }
  return rules;
}

/// Tidies the assumptions that the rule has added, whose shapes are `hypotheses`, and describes the goal.
Case describe(const InductionCases& cases, State& state, std::span<const Term> hypotheses, std::size_t equations) {
  const Goal goal = state.goal();
  Case described{{}, goal.parameters.oldest_first(), {}, goal.conclusion};
  described.variables.erase(described.variables.begin(),
                            described.variables.begin() + static_cast<std::ptrdiff_t>(cases.fixed_parameters));
  std::vector<Thm> derived;
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    const Thm assumed = Thm::assume(goal.assumptions[position]);
    if (position < cases.fixed_assumptions) {
      derived.push_back(assumed);
      continue;
    }
    const std::size_t own = position - cases.fixed_assumptions;
    const bool is_inductive = own < hypotheses.size() && mentions_property(cases, hypotheses[own]);
    const Case::Role role = is_inductive                          ? Case::Role::InductionHypothesis
                            : own < hypotheses.size() + equations ? Case::Role::Hypothesis
                                                                  : Case::Role::Premise;
    for (const Thm& rule :
         is_inductive ? induction_hypotheses(cases, assumed, hypotheses[own]) : std::vector{assumed}) {
      derived.push_back(rule);
      described.assumptions.push_back({role, rule.conclusion()});
    }
  }
  if (!std::ranges::equal(derived, goal.assumptions, {}, &Thm::conclusion))
    state = state.rewrite(std::move(derived), std::nullopt);
  return described;
}

std::optional<Case> finish_statement(const InductionCases& cases, State& state, std::span<const Term> hypotheses,
                                     std::size_t equations) {
  if (cases.solves_equations) {
    SolvedGoal solved = solve_equations(cases.theory, state, cases.fixed_assumptions + hypotheses.size(), equations,
                                        cases.fixed_parameters);
    state = std::move(solved.state);
    equations = solved.equations;
  }
  return state.is_finished() ? std::nullopt : std::optional(describe(cases, state, hypotheses, equations));
}

/// The rule's hypotheses make the case, and each statement makes a part of it.
Case finish_statements(const InductionCases& cases, State& state, std::span<const Term> hypotheses,
                       const Property& property) {
  Case whole = describe(cases, state, hypotheses, 0);
  whole.conclusion.reset();
  const Goal goal = state.goal();
  state = split_conjunction(state, property.equations.size());
  InductionCases within = cases;
  within.fixed_parameters = goal.parameters.size();
  within.fixed_assumptions = goal.assumptions.size();
  for (std::size_t i = property.equations.size(); i-- > 0;) {
    auto [focused, shelf] = state.focus(i, 1);
    if (std::optional<Case> part = finish_statement(within, focused, {}, property.equations[i])) {
      part->name = std::to_string(i + 1);
      whole.parts.push_back(*std::move(part));
    }
    state = focused.unfocus(shelf);
  }
  return whole;
}

}  // namespace

std::optional<Case> InductionCases::finish(State& state, const Term& premise) const {
  const OpenRule shape = open_rule(premise);
  const Property* property = property_at_head(*this, shape.conclusion);
  const std::vector<Term> parameters = state.goal().parameters.oldest_first();
  std::optional<Case> described =
      property != nullptr && property->equations.size() > 1
          ? finish_statements(*this, state, shape.premises, *property)
          : finish_statement(*this, state, shape.premises, property != nullptr ? property->equations.front() : 0);
  for (std::size_t i = 0; described && i < shape.parameters.size(); ++i) {
    if (std::ranges::count(described->variables, parameters[fixed_parameters + i]) != 0) ++described->nameless;
  }
  return described;
}

}  // namespace scholium
