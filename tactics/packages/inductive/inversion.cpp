#include "tactics/packages/inductive/inversion.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// The facts `c.suffix` for `c x …` or `x ∈ c …`.
std::vector<Thm> facts_of(const Theory& theory, const Term& proposition, const char* suffix) {
  const bool is_membership = is_call(proposition, library_constant(theory, "member"), 2);
  return theorems_of(facts_about(theory, is_membership ? proposition.right() : proposition, suffix));
}

/// Closes the first goal by assuming its statement.
State assume_goal(const State& state) {
  const Goal goal = state.goal();
  const Thm instance = specialize(Thm::assume(goal.statement()), goal.parameters.oldest_first());
  return state.close(modus_ponens(instance, assume_all(goal.assumptions)));
}

/// The first of `rules` that eliminates `proposition`, with as premises the cases that simplification leaves.
std::optional<Thm> invert(const Theory& theory, const Term& proposition, std::vector<Thm> rules) {
  const Tactic take_apart =
      repeat(or_else(hypsubst(), erule({library_theorem(theory, "conjE"), library_theorem(theory, "exE")})));
  const Tactic tidy = then_all_new(take_apart, then_all_new(attempt(simp(simpset_of(theory))), take_apart));
  const Term thesis = fresh_local("P", Type::boolean());
  const std::optional<State> state =
      then_all_new(erule(std::move(rules)), tidy)(State::start(make_rule_imp(proposition, thesis))).next();
  if (!state) return std::nullopt;
  const std::size_t count = state->goal_count();
  const Thm rule = conclude_from_goals(*state);
  std::vector<Term> premises = premises_of(rule.conclusion());
  premises.insert(premises.begin(), proposition);
  premises.pop_back();
  return export_rule(discharge(premises, undischarge(rule, count + 1)));
}

[[noreturn]] void refuse(const Term& proposition) {
  throw ProofError(proposition, " is not about an inductive predicate or set");
}

}  // namespace

Thm conclude_from_goals(State state) {
  std::vector<Term> premises;
  for (; !state.is_finished(); state = assume_goal(state)) premises.push_back(state.goal().statement());
  return discharge(premises, state.finish().front());
}

Thm invert_inductive(const Theory& theory, const Term& proposition) {
  const std::optional<Thm> rule = invert(theory, proposition, facts_of(theory, proposition, ".cases"));
  if (!rule) refuse(proposition);
  return *rule;
}

Thm unfold_inductive(const Theory& theory, const Term& proposition) {
  for (const Thm& equation : facts_of(theory, proposition, ".simps")) {
    const Rewritten unfolded = equation.conclusion().is_equation() ? rewrite_with(equation, proposition) : std::nullopt;
    if (unfolded) return export_rule(rewrite_rhs(*unfolded, simplify(simpset_of(theory), rhs(*unfolded))));
  }
  refuse(proposition);
}

Thm invert_function(const Theory& theory, const Term& proposition) {
  const Term& call = proposition.is_equation() ? proposition.left()
                     : is_not(proposition)     ? proposition.argument()
                                               : proposition;
  const std::optional<Thm> rule = invert(theory, proposition, theorems_of(facts_about(theory, call, ".elims")));
  if (!rule) throw ProofError(proposition, " is not about the value of a function that 'fun' has defined");
  return *rule;
}

}  // namespace scholium
