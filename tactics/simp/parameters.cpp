#include "tactics/simp/parameters.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>
#include <vector>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/simp/one_point.hpp"

namespace scholium::rewriting {
namespace {

template <class Visit>
void for_each_formula(const Goal& goal, const Visit& visit) {
  for (const Term& assumption : goal.assumptions) visit(assumption);
  visit(goal.conclusion);
}

/// The goal's unknowns can mention the parameters whose serials are below this.
Serial horizon_of(const State& state, const Goal& goal) {
  Serial horizon = 0;
  for_each_formula(goal, [&](const Term& formula) {
    for (const Term& unknown : unknowns_in(formula)) horizon = std::max(horizon, state.assignment().level(unknown));
  });
  return horizon;
}

template <class Test>
List<Term> parameters_with(const Goal& goal, const Test& keep) {
  std::vector<Term> kept;
  std::ranges::copy_if(goal.parameters, std::back_inserter(kept), keep);
  return List<Term>().prepend_all(kept);
}

State without_parameters_but(const State& state, List<Term> parameters) {
  Goal goal = state.goal();
  goal.parameters = std::move(parameters);
  return state.refine({std::move(goal)}, [](Resolver&, std::span<const Thm> subproofs) { return subproofs.front(); });
}

/// `definition` is ⊢ x = t, by the assumption at `position`.
State substitute_parameter(const State& state, const Goal& goal, std::size_t position, const Thm& definition) {
  std::vector<Thm> derived;
  for (std::size_t i = 0; i < goal.assumptions.size(); ++i) {
    const Term& assumption = goal.assumptions[i];
    if (i != position) derived.push_back(rewrite_by(Thm::assume(assumption), replace_variable(definition, assumption)));
  }
  return without_parameters_but(state.rewrite(std::move(derived), replace_variable(definition, goal.conclusion)),
                                parameters_with(goal, [&](const Term& other) { return other != lhs(definition); }));
}

/// Whether a rule about ⋀ applies whatever the body is: its left side is `⋀x. ?P x`.
bool is_about_parameter(const RewriteRule& rule) {
  return !rule.is_conditional() && is_schematic(eta_contract(rule.left().argument()));
}

/// The goal with `equation`, which is about `⋀parameter. goal`, applied to it.
State restate_goal(const State& state, const Goal& goal, const Term& parameter, const Thm& equation) {
  std::vector<Thm> assumed;
  std::ranges::transform(goal.assumptions, std::back_inserter(assumed), &Thm::assume);
  const Thm proof =
      modus_ponens(specialize(Thm::eq_mp(Thm::sym(equation), Thm::assume(rhs(equation))), parameter), assumed);
  Goal subgoal{parameters_with(goal, [&](const Term& other) { return other != parameter; }), {}, rhs(equation)};
  return state.refine({std::move(subgoal)}, [proof](Resolver& resolve, std::span<const Thm> subproofs) {
    return Thm::cut(subproofs.front(), resolve(proof));
  });
}

}  // namespace

std::optional<State> remove_defined_parameter(const State& state) {
  const Goal goal = state.goal();
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    const Term& equation = goal.assumptions[position];
    if (!equation.is_equation()) continue;
    const auto is_defined = [&](const Term& variable, const Term& value) {
      return is_local(variable) && !value.mentions(variable) && std::ranges::count(goal.parameters, variable) != 0 &&
             variable.serial() >= horizon_of(state, goal);
    };
    // Of two parameters, the inner one goes.
    const bool forwards = is_defined(equation.left(), equation.right());
    const bool backwards = is_defined(equation.right(), equation.left());
    if (backwards && (!forwards || equation.right().serial() > equation.left().serial())) {
      return substitute_parameter(state, goal, position, Thm::sym(Thm::assume(equation)));
    }
    if (forwards) return substitute_parameter(state, goal, position, Thm::assume(equation));
  }
  return std::nullopt;
}

std::optional<State> remove_unused_parameters(const State& state) {
  const Goal goal = state.goal();
  if (goal.parameters.empty()) return std::nullopt;
  std::unordered_set<Serial> used;
  for_each_formula(goal, [&](const Term& formula) {
    for (const Term& variable : free_variables(formula)) used.insert(variable.serial());
  });
  const Serial horizon = horizon_of(state, goal);
  const auto is_needed = [&](const Term& parameter) {
    return parameter.serial() < horizon || used.contains(parameter.serial());
  };
  if (std::ranges::all_of(goal.parameters, is_needed)) return std::nullopt;
  return without_parameters_but(state, parameters_with(goal, is_needed));
}

std::optional<State> rewrite_parameter(const State& state, const RuleNet& rules) {
  const Goal goal = state.goal();
  if (goal.parameters.empty()) return std::nullopt;
  std::vector<const RewriteRule*> candidates = rules.candidates(make_rule_all(goal.parameters.head(), true_term()));
  std::erase_if(candidates,
                [](const RewriteRule* rule) { return !is_rule_all(rule->left()) || !is_about_parameter(*rule); });
  if (candidates.empty()) return std::nullopt;
  const Serial horizon = horizon_of(state, goal);
  for (const Term& parameter : goal.parameters.oldest_first()) {
    if (parameter.serial() < horizon) continue;
    for (const RewriteRule* rule : candidates) {
      if (!Bindings().bind_type(rule->left().argument().type().domain(), parameter.type())) continue;
      const Term statement = make_rule({&parameter, 1}, goal.assumptions, goal.conclusion);
      if (const Rewritten step = rewrite_with(rule->thm, statement)) return restate_goal(state, goal, parameter, *step);
    }
  }
  return std::nullopt;
}

}  // namespace scholium::rewriting
