#include "tactics/classical/steps.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "tactics/classical/classical.hpp"
#include "tactics/classical/hypsubst.hpp"
#include "tactics/goals/binder_names.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

constexpr std::size_t kConclusion = std::numeric_limits<std::size_t>::max();

/// A rule, and the assumption to which to apply it, or `kConclusion`.
struct Candidate {
  const Claset::Entry* entry;
  std::size_t position;

  const ClassicalRule& rule() const { return entry->rule; }
  bool is_swapped() const { return !rule().is_elim && position != kConclusion; }
};

bool is_flexible(const Term& formula) { return has_unknowns(formula) && is_unknown(head_of(formula)); }
bool is_rigid_negation(const Term& formula) { return is_not(formula) && !is_flexible(formula.argument()); }
bool is_rule(const Term& formula) { return is_rule_imp(formula) || is_rule_all(formula); }

std::vector<Candidate> candidates(const Claset& claset, const Goal& goal, Safety safety) {
  std::vector<Candidate> found;
  const auto add = [&](const Claset::Entries& entries, std::size_t position) {
    for (const Claset::Entry* entry : entries) found.push_back({entry, position});
  };
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    const Term& assumption = goal.assumptions[position];
    const Term& atom = is_not(assumption) ? assumption.argument() : assumption;
    if (is_flexible(atom) || is_rule(atom)) continue;
    add(claset.eliminations(assumption, safety), position);
    if (is_not(assumption)) add(claset.introductions(atom, safety), position);
  }
  add(claset.introductions(is_flexible(goal.conclusion) ? true_term() : goal.conclusion, safety), kConclusion);
  std::ranges::sort(found, [](const Candidate& a, const Candidate& b) {
    return a.entry != b.entry ? a.entry->precedes(*b.entry) : a.position < b.position;
  });
  return found;
}

/// Whether a premise of an elimination rule concludes something else than the rule does.
bool loses_conclusion(const Term& premise, const Term& conclusion) {
  if (is_rule_imp(premise)) return loses_conclusion(premise.right(), conclusion);
  if (is_rule_all(premise) && premise.argument().is_abstraction()) {
    return loses_conclusion(premise.argument().body(), conclusion);
  }
  return premise != conclusion;
}

/// The justification of a rule's application.
struct RuleProof {
  Thm rule;
  Bindings bindings;
  Term conclusion;
  std::optional<Term> assumption;
  bool is_swapped;
  bool assumes_negation;

  Thm operator()(Resolver& resolve, std::span<const Thm> subproofs) const {
    Thm proof = final_instance(rule, bindings, resolve);
    if (assumption && !is_swapped) proof = modus_ponens(proof, Thm::assume(resolve(*assumption)));
    proof = modus_ponens(proof, subproofs);
    if (!is_swapped && !assumes_negation) return proof;
    const Term goal = resolve(conclusion);
    return by_contradiction(goal, not_elim(Thm::assume(is_swapped ? resolve(*assumption) : make_not(goal)), proof));
  }
};

/// What the rule's pattern is to meet.
const Term& target_of(const Goal& goal, const Candidate& candidate) {
  if (candidate.position == kConclusion) return goal.conclusion;
  const Term& assumption = goal.assumptions[candidate.position];
  return candidate.is_swapped() ? assumption.argument() : assumption;
}

State apply_instance(const State& state, const Goal& goal, const Candidate& candidate, RuleInstance instance) {
  const ClassicalRule& rule = candidate.rule();
  const Term& result = conclusion_of(rule.thm.conclusion());
  const bool is_worth_keeping = goal.conclusion != false_term() && !is_flexible(goal.conclusion);
  const bool is_repaired = rule.is_elim && is_schematic(result);
  RuleProof proof{rule.thm, {}, goal.conclusion, std::nullopt, candidate.is_swapped(), false};
  if (candidate.position != kConclusion) proof.assumption = goal.assumptions[candidate.position];
  BinderNames names(false);
  names.learn(rule.pattern(), target_of(goal, candidate));

  std::vector<Goal> subgoals;
  const Term* rest = rule.is_elim ? &rule.thm.conclusion().right() : &rule.thm.conclusion();
  for (; is_rule_imp(*rest); rest = &rest->right()) {
    Goal& subgoal = subgoals.emplace_back(proof.assumption ? goal.without_assumption(candidate.position) : goal);
    subgoal.conclusion = instance(names(rest->left()));
    if (is_worth_keeping && (proof.is_swapped || (is_repaired && loses_conclusion(rest->left(), result)))) {
      subgoal.assumptions.push_back(make_not(goal.conclusion));
      proof.assumes_negation = true;
    }
  }
  proof.bindings = std::move(instance.bindings);
  return state.with_assignment(std::move(instance.assignment)).refine(std::move(subgoals), std::move(proof));
}

std::vector<TermPair> pairs_for(const Goal& goal, const Candidate& candidate) {
  const ClassicalRule& rule = candidate.rule();
  std::vector<TermPair> pairs{{rule.pattern(), target_of(goal, candidate)}};
  if (rule.is_elim) pairs.emplace_back(conclusion_of(rule.thm.conclusion()), goal.conclusion);
  return pairs;
}

std::optional<State> apply_matching(const State& state, const Goal& goal, const Candidate& candidate) {
  const std::vector<TermPair> pairs = pairs_for(goal, candidate);
  Seq<RuleInstance> instances = unify_rule(state.assignment(), candidate.rule().thm.conclusion(), pairs);
  while (std::optional<RuleInstance> instance = instances.next()) {
    const auto is_untouched = [&](const TermPair& pair) { return instance->assignment(pair.second) == pair.second; };
    if (std::ranges::all_of(pairs, is_untouched)) return apply_instance(state, goal, candidate, std::move(*instance));
  }
  return std::nullopt;
}

Seq<State> apply_each(const State& state, const Goal& goal, std::vector<Candidate> all) {
  if (all.empty()) return {};
  return Seq<Candidate>::of(std::move(all)).flat_map([state, goal](const Candidate& candidate) {
    return unify_rule(state.assignment(), candidate.rule().thm.conclusion(), pairs_for(goal, candidate))
        .map([state, goal, candidate](RuleInstance instance) {
          return apply_instance(state, goal, candidate, std::move(instance));
        });
  });
}

const Term* find_assumption(const Goal& goal, const Term& formula) {
  const auto found =
      std::ranges::find_if(goal.assumptions, [&](const Term& other) { return convertible(other, formula); });
  return found == goal.assumptions.end() ? nullptr : &*found;
}

State close_by_contradiction(const State& state, const Term& negation, const Term& positive, const Term& conclusion) {
  return state.refine({}, [=](Resolver& resolve, std::span<const Thm>) {
    return false_elim(not_elim(Thm::assume(resolve(negation)), Thm::assume(resolve(positive))), resolve(conclusion));
  });
}

std::optional<State> close_exactly(const State& state, const Goal& goal) {
  if (std::optional<State> closed = exact_assumption(state)) return closed;
  for (const Term& negation : goal.assumptions) {
    if (const Term* positive = is_not(negation) ? find_assumption(goal, negation.argument()) : nullptr) {
      return close_by_contradiction(state, negation, *positive, goal.conclusion);
    }
  }
  return std::nullopt;
}

/// Replaces an assumption `P ⟶ Q` by Q, if P is another.
std::optional<State> detach(const State& state, const Goal& goal) {
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    const Term& implication = goal.assumptions[position];
    const Term* const premise = is_imp(implication) ? find_assumption(goal, implication.left()) : nullptr;
    if (premise == nullptr) continue;
    Goal subgoal = goal.without_assumption(position);
    subgoal.assumptions.push_back(implication.right());
    return state.refine({std::move(subgoal)}, [implication, premise = *premise](Resolver& resolve, auto proofs) {
      return Thm::cut(modus_ponens(Thm::assume(resolve(implication)), Thm::assume(resolve(premise))), proofs[0]);
    });
  }
  return std::nullopt;
}

/// A rule with two premises, of which one is immediate.
std::optional<State> apply_without_splitting(const State& state, const Goal& goal, const Candidate& candidate) {
  const std::optional<State> split = apply_matching(state, goal, candidate);
  if (!split) return std::nullopt;
  if (std::optional<State> rest = close_exactly(*split, split->goal())) return rest;
  const State swapped = split->move_goal(1, 0);
  return close_exactly(swapped, swapped.goal());
}

/// Substitution goes after the rules that close the goal, and before the others.
std::optional<State> safe_rule_step(const Claset& claset, const State& state, const Goal& goal, bool may_split) {
  const std::vector<Candidate> all = candidates(claset, goal, Safety::Safe);
  auto candidate = all.begin();
  for (; candidate != all.end() && candidate->rule().subgoals == 0; ++candidate) {
    if (auto result = apply_matching(state, goal, *candidate)) return result;
  }
  if (auto result = substitute_hypothesis(state)) return result;
  for (; candidate != all.end(); ++candidate) {
    const std::size_t subgoals = candidate->rule().subgoals;
    if (!may_split && subgoals > 2) break;
    auto result = may_split || subgoals == 1 ? apply_matching(state, goal, *candidate)
                                             : apply_without_splitting(state, goal, *candidate);
    if (result) return result;
  }
  return std::nullopt;
}

std::optional<State> split_tuple(const Claset& claset, const State& state) {
  return claset.extras.pairing ? split_tuple_parameter(state, *claset.extras.pairing) : std::nullopt;
}

/// Unifies the conclusion with each assumption; with one whose head is unknown only if `may_guess`.
Seq<State> assumption_steps(const State& state, bool may_guess) {
  const Goal goal = state.goal();
  return Seq<Term>::of(goal.assumptions).flat_map([=](const Term& assumption) -> Seq<State> {
    if (is_rule(assumption) || (!may_guess && is_flexible(assumption))) return {};
    return unify(state.assignment(), assumption, goal.conclusion).map([=](Assignment assignment) {
      return state.with_assignment(std::move(assignment)).refine({}, [assumption](Resolver& resolve, auto) {
        return Thm::assume(resolve(assumption));
      });
    });
  });
}

}  // namespace

std::optional<State> safe_step(const Claset& claset, const State& state) {
  const Goal goal = state.goal();
  if (auto result = split_tuple(claset, state)) return result;
  if (auto result = close_exactly(state, goal)) return result;
  if (auto result = detach(state, goal)) return result;
  return safe_rule_step(claset, state, goal, true);
}

std::optional<State> clarify_step(const Claset& claset, const State& state) {
  const Goal goal = state.goal();
  if (auto result = split_tuple(claset, state)) return result;
  if (auto result = close_exactly(state, goal)) return result;
  return safe_rule_step(claset, state, goal, false);
}

Seq<State> contradiction(const State& state) {
  if (state.is_finished()) return {};
  const Goal goal = state.goal();
  std::vector<TermPair> pairs;
  for (const Term& negation : goal.assumptions) {
    if (!is_rigid_negation(negation)) continue;
    for (const Term& positive : goal.assumptions) {
      if (!is_flexible(positive) && !positive.is_same(negation)) pairs.emplace_back(negation, positive);
    }
  }
  return Seq<TermPair>::of(std::move(pairs)).flat_map([state, conclusion = goal.conclusion](const TermPair& pair) {
    return unify(state.assignment(), pair.first.argument(), pair.second).map([=](Assignment assignment) {
      return close_by_contradiction(state.with_assignment(std::move(assignment)), pair.first, pair.second, conclusion);
    });
  });
}

Seq<State> closing_steps(const Claset& claset, const State& state) {
  const Goal goal = state.goal();
  if (!goal.has_unknowns()) return {};
  return assumption_steps(state, goal.conclusion != false_term())
      .append([state] { return contradiction(state); })
      .append([&claset, state, goal] {
        std::vector<Candidate> all = candidates(claset, goal, Safety::Safe);
        std::erase_if(all, [](const Candidate& candidate) { return candidate.rule().subgoals != 0; });
        return apply_each(state, goal, std::move(all));
      });
}

Seq<State> instantiating_steps(const Claset& claset, const State& state) {
  const Goal goal = state.goal();
  if (!goal.has_unknowns()) return {};
  std::vector<Candidate> all = candidates(claset, goal, Safety::Safe);
  std::erase_if(all, [](const Candidate& candidate) { return candidate.rule().subgoals == 0; });
  return apply_each(state, goal, std::move(all));
}

Seq<State> unsafe_steps(const Claset& claset, const State& state) {
  const Goal goal = state.goal();
  return apply_each(state, goal, candidates(claset, goal, Safety::Unsafe));
}

Seq<State> bspec_steps(const Claset& claset, const State& state) {
  if (!claset.extras.bspec) return {};
  const Thm& bspec = *claset.extras.bspec;
  const Constant ball = head_of(bspec.conclusion().left()).constant();
  const Goal goal = state.goal();
  std::vector<std::size_t> positions;
  for (std::size_t position = 0; position < goal.assumptions.size(); ++position) {
    if (is_call(goal.assumptions[position], ball, 2)) positions.push_back(position);
  }
  return Seq<std::size_t>::of(std::move(positions)).flat_map([state, &bspec](std::size_t position) {
    return resolve(state, bspec, {.use = RuleUse::Dest, .assumption = position}).flat_map([](const State& next) {
      return assumption_steps(next, false);
    });
  });
}

State atomize_assumptions(const State& state) {
  const Goal goal = state.goal();
  if (std::ranges::none_of(goal.assumptions, is_rule)) return state;
  std::vector<Thm> derived;
  for (const Term& assumption : goal.assumptions) {
    derived.push_back(rewrite_by(Thm::assume(assumption), atomize_conv(assumption)));
  }
  return state.rewrite(std::move(derived), std::nullopt);
}

}  // namespace scholium
