#include "tactics/goals/resolve.hpp"

#include <algorithm>

#include "tactics/goals/binder_names.hpp"
#include "tactics/goals/sorted_facts.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// One rule against one goal, using the assumption at `position` if the use calls for one.
struct Resolution {
  Seq<State> results(const ResolveOptions& options) const {
    const Term& statement = rule.conclusion();
    std::vector<TermPair> pairs;
    if (use != RuleUse::Intro) pairs.emplace_back(statement.left(), goal.assumptions[position]);
    if (!adds_assumption()) pairs.emplace_back(conclusion_of(statement), goal.conclusion);
    Seq<RuleInstance> instances = unify_rule(state.assignment(), statement, pairs, options.given);
    if (instances.empty()) return {};
    BinderNames names(options.keeps_anonymous_binders);
    for (const auto& [part, target] : pairs) names.learn(part, target);
    if (options.matching_only) {
      instances = std::move(instances).filter([pairs](const RuleInstance& instance) {
        return std::ranges::all_of(
            pairs, [&](const TermPair& pair) { return instance.assignment(pair.second).is_same(pair.second); });
      });
    }
    return std::move(instances).map([*this, names](const RuleInstance& instance) { return refine(instance, names); });
  }

  bool adds_assumption() const { return use == RuleUse::Dest || use == RuleUse::Forward; }

  State refine(const RuleInstance& instance, const BinderNames& names) const {
    const auto instantiated = [&](const Term& part) { return instance(instance.assignment(names(part))); };
    const bool removes = use == RuleUse::Elim || use == RuleUse::Dest;
    const Goal context = removes ? goal.without_assumption(position) : goal;
    std::optional<Term> used;
    std::optional<Term> added;
    const Term* rest = &rule.conclusion();
    if (use != RuleUse::Intro) {
      used = goal.assumptions[position];
      rest = &rest->right();
    }
    std::vector<Goal> subgoals;
    for (; is_rule_imp(*rest); rest = &rest->right())
      subgoals.push_back(context.with_conclusion(instantiated(rest->left())));
    if (adds_assumption()) {
      added = instantiated(*rest);
      subgoals.push_back(context);
      subgoals.back().assumptions.push_back(*added);
    }
    const auto justification = [rule = rule, bindings = instance.bindings, used, added](
                                   Resolver& resolve, std::span<const Thm> subproofs) {
      Thm theorem = final_instance(rule, bindings, resolve);
      if (used) theorem = modus_ponens(theorem, Thm::assume(resolve(*used)));
      if (!added) return modus_ponens(theorem, subproofs);
      theorem = modus_ponens(theorem, subproofs.first(subproofs.size() - 1));
      return Thm::cut(coerce(theorem, resolve(*added)), subproofs.back());
    };
    return state.with_assignment(instance.assignment).refine(std::move(subgoals), justification);
  }

  State state;
  Goal goal;
  Thm rule;
  RuleUse use;
  std::size_t position;
};

/// Rules out most pairs before anything is copied.
bool heads_may_meet(const Term& part, const Term& target) {
  const Term& a = head_of(part);
  const Term& b = head_of(target);
  return !a.is_constant() || is_unknown(b) || b.is_abstraction() || b.is(a.constant());
}

/// `alternative(0)`, then `alternative(1)`, and so on.
template <class Alternative>
Seq<State> each_of(std::size_t count, Alternative alternative) {
  return Seq<State>::generate(
      [count, alternative = std::move(alternative), next = std::size_t{0}, current = Seq<State>()]() mutable {
        while (current.empty() && next < count) current = alternative(next++);
        return current.next();
      });
}

Seq<State> plain_assumption(const State& state) {
  if (state.is_finished()) return {};
  const Goal goal = state.goal();
  if (!has_unknowns(goal.conclusion)) {
    // Nothing can do better than a proof that assigns no unknown.
    if (std::optional<State> closed = exact_assumption(state)) return closed;
    if (!goal.has_unknowns()) return {};
  }
  return each_of(goal.assumptions.size(), [state, goal](std::size_t i) -> Seq<State> {
    const Term& assumed = goal.assumptions[i];
    if (is_rule_imp(assumed) || is_rule_all(assumed)) return {};
    return unify(state.assignment(), assumed, goal.conclusion).map([state, assumed](Assignment unifier) {
      return state.with_assignment(std::move(unifier)).close(Thm::assume(assumed));
    });
  });
}

}  // namespace

Seq<State> resolve(const State& state, const Goal& goal, const Thm& rule, const ResolveOptions& options) {
  const Thm current = has_unknowns(rule.conclusion()) ? Resolver(state.assignment())(rule) : rule;
  const Term& statement = current.conclusion();
  const bool meets_conclusion = options.use == RuleUse::Intro || options.use == RuleUse::Elim;
  if (meets_conclusion && !heads_may_meet(conclusion_of(statement), goal.conclusion)) return {};
  if (options.use == RuleUse::Intro) return Resolution{state, goal, current, options.use, 0}.results(options);
  if (!is_rule_imp(statement)) return {};
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < goal.assumptions.size(); ++i) {
    if (options.assumption.value_or(i) == i && heads_may_meet(statement.left(), goal.assumptions[i]))
      positions.push_back(i);
  }
  if (positions.empty()) return {};
  if (positions.size() == 1) return Resolution{state, goal, current, options.use, positions.front()}.results(options);
  return each_of(positions.size(), [state, goal, current, options, positions](std::size_t i) {
    return Resolution{state, goal, current, options.use, positions[i]}.results(options);
  });
}

Seq<State> resolve(const State& state, const Thm& rule, const ResolveOptions& options) {
  return state.is_finished() ? Seq<State>() : resolve(state, state.goal(), rule, options);
}

Tactic resolve_tactic(std::vector<Thm> rules, const ResolveOptions& options) {
  return [rules = std::make_shared<const std::vector<Thm>>(std::move(rules)), options](const State& state) {
    if (state.is_finished()) return Seq<State>();
    if (rules->size() == 1) return resolve(state, rules->front(), options);
    return each_of(rules->size(), [rules, options, state, goal = state.goal()](std::size_t i) {
      return resolve(state, goal, (*rules)[i], options);
    });
  };
}

Seq<State> assumption(const State& state) {
  return plain_assumption(state).append([state]() -> Seq<State> {
    if (state.is_finished()) return {};
    std::vector<Thm> rules;
    for (const Term& assumed : state.goal().assumptions) {
      if (is_rule_imp(assumed) || is_rule_all(assumed)) rules.push_back(as_rule(Thm::assume(assumed)));
    }
    return rules.empty() ? Seq<State>() : then_all_new(rule(std::move(rules)), plain_assumption)(state);
  });
}

std::optional<State> exact_assumption(const State& state) {
  if (state.is_finished()) return std::nullopt;
  const Goal goal = state.goal();
  for (const Term& assumed : goal.assumptions) {
    if (convertible(assumed, goal.conclusion)) return state.close(Thm::assume(assumed));
  }
  return std::nullopt;
}

Seq<State> by_fact(const State& state, const Thm& fact) { return then_all_new(rule({fact}), assumption)(state); }

State insert_facts(const State& state, std::span<const Thm> facts) {
  if (facts.empty()) return state;
  Assignment assignment = state.assignment();
  std::vector<Thm> assumptions;
  for (const Term& assumed : state.goal().assumptions) assumptions.push_back(Thm::assume(assumed));
  for (Thm fact : at_types_in_use(facts, state.goal())) {
    Substitution loosened;
    for (const Type variable : type_variables(fact.conclusion(), kSchematicTypeBit)) {
      loosened.types.emplace_back(variable, assignment.fresh_unknown_type(variable));
    }
    if (!loosened.types.empty()) fact = substitute(loosened, fact);
    assumptions.push_back(generalize(schematics_in(fact.conclusion()), fact));
  }
  return state.with_assignment(std::move(assignment)).rewrite(std::move(assumptions), std::nullopt);
}

State thin(const State& state, std::size_t position) {
  return state.refine({state.goal().without_assumption(position)},
                      [](Resolver&, std::span<const Thm> subproofs) { return subproofs.front(); });
}

State cut_in(const State& state, const Term& proposition) {
  const Goal goal = state.goal();
  Goal extended = goal;
  extended.assumptions.push_back(beta_normal(proposition));
  return state.refine({extended, goal.with_conclusion(extended.assumptions.back())},
                      [](Resolver&, std::span<const Thm> subproofs) { return Thm::cut(subproofs[1], subproofs[0]); });
}

}  // namespace scholium
