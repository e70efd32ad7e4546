#include "tactics/simp/subst.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// A subterm, with the way back to the formula that it is part of.
struct Place {
  /// A term on the way down, and where the way goes on.
  struct Step {
    Term parent;
    std::optional<Term> variable;  ///< That opened an abstraction.
    bool in_function;
  };
  Term term;
  List<Step> path;                        ///< Innermost first.
  std::optional<std::size_t> assumption;  ///< Or else the conclusion.

  std::vector<Term> bound_variables() const {
    std::vector<Term> variables;
    for (const Step& step : path.oldest_first()) {
      if (step.variable) variables.push_back(*step.variable);
    }
    return variables;
  }

  Thm lift(Thm equation) const {
    for (const Step& step : path) {
      if (step.variable) {
        equation = Thm::abstract(*step.variable, equation);
      } else {
        equation = step.in_function ? cong_function(equation, step.parent.argument())
                                    : cong_argument(step.parent.function(), equation);
      }
    }
    return rewrite_rhs(equation, beta_conv(rhs(equation)));
  }
};

/// Outermost and leftmost first.
Seq<Place> places_in(std::vector<Place> pending) {
  std::ranges::reverse(pending);
  return Seq<Place>::generate([pending = std::move(pending)]() mutable -> std::optional<Place> {
    if (pending.empty()) return std::nullopt;
    checkpoint();
    Place place = std::move(pending.back());
    pending.pop_back();
    const Term& term = place.term;
    if (term.is_abstraction()) {
      const auto [variable, body] = open_fresh(term);
      pending.push_back({body, place.path.prepend({term, variable, false}), place.assumption});
    } else if (term.is_application()) {
      pending.push_back({term.argument(), place.path.prepend({term, std::nullopt, false}), place.assumption});
      pending.push_back({term.function(), place.path.prepend({term, std::nullopt, true}), place.assumption});
    }
    return place;
  });
}

struct Redex {
  Place place;
  RuleInstance instance;
};

std::optional<Redex> redex_at(const State& state, const Thm& equation, Place place) {
  // An unknown would fit every equation, and an η-redex is met again as its function.
  if (is_unknown(head_of(place.term)) || !eta_contract(place.term).is_same(place.term)) return std::nullopt;
  const Term& left = conclusion_of(equation.conclusion()).left();
  Bindings given;
  const bool matches = match(left, place.term, given);
  if (!matches && !has_unknowns(place.term) && !has_unknowns(left)) return std::nullopt;
  std::vector<TermPair> pairs;
  if (!matches) pairs.emplace_back(left, place.term);
  std::optional<RuleInstance> instance =
      unify_rule(state.assignment(), equation.conclusion(), pairs, matches ? given : Bindings()).next();
  if (!instance) return std::nullopt;
  return Redex{std::move(place), std::move(*instance)};
}

Seq<Redex> redexes_in(const State& state, const Thm& equation, bool in_assumptions) {
  const Goal goal = state.goal();
  std::vector<Place> formulas;
  if (!in_assumptions) formulas.push_back({goal.conclusion, {}, std::nullopt});
  for (std::size_t i = 0; in_assumptions && i < goal.assumptions.size(); ++i) {
    formulas.push_back({goal.assumptions[i], {}, i});
  }
  return places_in(std::move(formulas)).flat_map([state, equation](Place place) {
    return Seq<Redex>(redex_at(state, equation, std::move(place)));
  });
}

State rewrite_at(const State& start, const Thm& equation, Redex redex) {
  const Place& place = redex.place;
  Assignment& assignment = redex.instance.assignment;
  // The new unknowns are younger than the variables that are about to be bound again.
  const std::vector<Term> bound = place.bound_variables();
  const Thm named = rewriting::with_names_of(place.term, equation);
  assignment.raise(redex.instance.bindings(named.conclusion()), bound);
  Resolver resolve(assignment);
  Thm instance = resolve(redex.instance.bindings(named));

  std::vector<Term> conditions;
  while (is_rule_imp(instance.conclusion())) {
    std::vector<Term> needed = bound;
    std::erase_if(needed, [&](const Term& variable) { return !instance.conclusion().left().mentions(variable); });
    conditions.push_back(make_rule(needed, {}, instance.conclusion().left()));
    instance = modus_ponens(instance, specialize(Thm::assume(conditions.back()), needed));
  }
  Place current = place;
  current.path = {};
  for (const Place::Step& step : place.path.oldest_first()) {
    current.path = current.path.prepend({resolve(step.parent), step.variable, step.in_function});
  }
  const Thm step = current.lift(instance);

  const State state = start.with_assignment(assignment);
  const Goal goal = state.goal();
  std::vector<Goal> subgoals;
  for (const Term& condition : conditions) subgoals.push_back(goal.with_conclusion(condition));
  subgoals.push_back(place.assumption ? goal.without_assumption(*place.assumption) : goal.with_conclusion(rhs(step)));
  if (place.assumption) subgoals.back().assumptions.push_back(rhs(step));
  const Thm bridge = place.assumption
                         ? Thm::eq_mp(step, coerce(Thm::assume(goal.assumptions[*place.assumption]), lhs(step)))
                         : Thm::eq_mp(Thm::sym(step), Thm::assume(rhs(step)));
  const bool in_assumption = place.assumption.has_value();
  return state.refine(std::move(subgoals), [bridge, in_assumption](Resolver& final, std::span<const Thm> subproofs) {
    Thm link = final(bridge);
    for (const Thm& proof : subproofs.first(subproofs.size() - 1)) link = Thm::cut(proof, link);
    return in_assumption ? Thm::cut(link, subproofs.back()) : Thm::cut(subproofs.back(), link);
  });
}

Seq<State> at_any_occurrence(const State& state, const Thm& equation, bool in_assumptions) {
  return redexes_in(state, equation, in_assumptions).map([state, equation](Redex redex) {
    return rewrite_at(state, equation, std::move(redex));
  });
}

/// The last occurrence first, so that the numbers of the others stay as they are.
Seq<State> at_occurrences(State state, const Thm& equation, const SubstOptions& options) {
  const std::size_t goals_after = state.goal_count() - 1;
  for (const std::size_t occurrence : options.occurrences) {
    const auto [focused, shelf] = state.focus(state.goal_count() - goals_after - 1, 1);
    Seq<Redex> redexes = redexes_in(focused, equation, options.in_assumptions);
    std::optional<Redex> redex = redexes.next();
    for (std::size_t number = 1; number < occurrence && redex; ++number) redex = redexes.next();
    if (!redex) return {};
    state = rewrite_at(focused, equation, std::move(*redex)).unfocus(shelf);
  }
  return state;
}

/// A fact that is no equation rewrites its conclusion to True or False.
Thm as_equation(const Thm& rule) {
  if (conclusion_of(rule.conclusion()).is_equation()) return rule;
  Thm fact = rule;
  while (is_rule_imp(fact.conclusion())) fact = undischarge(fact);
  return discharge(premises_of(rule.conclusion()),
                   is_not(fact.conclusion()) ? eq_false_intro(fact) : eq_true_intro(fact));
}

}  // namespace

Tactic subst(std::vector<Thm> equations, SubstOptions options) {
  for (Thm& equation : equations) equation = as_equation(equation);
  std::erase(options.occurrences, 0);
  std::ranges::sort(options.occurrences, std::greater<>());
  return [equations = std::move(equations), options = std::move(options)](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    return Seq<Thm>::of(equations).flat_map([state, options](const Thm& equation) {
      return options.occurrences.empty() ? at_any_occurrence(state, equation, options.in_assumptions)
                                         : at_occurrences(state, equation, options);
    });
  };
}

}  // namespace scholium
