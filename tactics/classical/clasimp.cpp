#include "tactics/classical/clasimp.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>

#include "tactics/classical/blast.hpp"
#include "tactics/classical/reasoner.hpp"
#include "tactics/classical/steps.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/simp/simplifier.hpp"

namespace scholium {
namespace {

using Breadth = Reasoner::Breadth;
using Steps = Reasoner::Steps;

// The depths are Isabelle's, so that `auto` leaves the goals that a script expects.
constexpr std::size_t kAutoTableauDepth = 4;
constexpr std::size_t kAutoSearchDepth = 2;
constexpr std::size_t kAutoTableauEffort = 3'000'000;
constexpr std::size_t kSecondSearchDepth = 4;
constexpr std::size_t kSecondSearchEffort = 150'000;

Tactic with_simplifier(const Claset& claset, const Simpset& simpset,
                       std::function<Seq<State>(Reasoner&, const State&)> run) {
  return with_reasoner(claset, {safe_simp(simpset), simp(simpset)}, std::move(run));
}

State on_every_goal(const State& state, const std::function<std::optional<State>(const State&)>& change) {
  if (state.is_finished()) return state;
  return *on_each_goal([&](const State& one) { return Seq<State>(change(one).value_or(one)); })(state).next();
}

std::optional<State> drop_unused_parameters(const State& state) {
  Goal goal = state.goal();
  if (goal.has_unknowns()) return std::nullopt;
  List<Term> used;
  for (const Term& parameter : goal.parameters.oldest_first()) {
    const auto mentions_it = [&](const Term& formula) { return formula.mentions(parameter); };
    if (mentions_it(goal.conclusion) || std::ranges::any_of(goal.assumptions, mentions_it))
      used = used.prepend(parameter);
  }
  if (used.size() == goal.parameters.size()) return std::nullopt;
  goal.parameters = std::move(used);
  return state.refine({std::move(goal)}, [](Resolver&, std::span<const Thm> proofs) { return proofs.front(); });
}

State run_auto(Reasoner& reasoner, State state) {
  state = on_every_goal(state, [&](const State& one) { return reasoner.simplify(one, true); });
  state = reasoner.saturate(state, Steps::Safe, false);
  state = on_every_goal(state, [&](const State& one) {
    if (auto closed = close_by_tableau(reasoner.claset(), one, kAutoTableauDepth, kAutoTableauEffort)) return closed;
    reasoner.renew_effort();
    return reasoner.depth_first(one, Breadth::Shallow, kAutoSearchDepth).next();
  });
  return on_every_goal(reasoner.saturate(state, Steps::Safe, true), drop_unused_parameters);
}

/// The last resort of a search that must close its goal: `auto` may do it where the search has lost its way.
std::optional<State> close_by_auto(Reasoner& reasoner, const State& state) {
  State result = on_first_goal(state, [&](const State& one) { return run_auto(reasoner, one); });
  if (result.goal_count() >= state.goal_count()) return std::nullopt;
  return result;
}

Tactic depth_first(const Claset& claset, const Simpset& simpset, Breadth breadth) {
  return with_simplifier(claset, simpset, [breadth](Reasoner& reasoner, const State& state) -> Seq<State> {
    Seq<State> results = reasoner.depth_first(atomize_assumptions(state), breadth, kSearchDepth);
    if (!results.empty()) return results;
    return close_by_auto(reasoner, state);
  });
}

std::optional<State> close_by_force(Reasoner& reasoner, const State& state) {
  std::optional<State> rest = on_first_goal(state, [&](const State& one) {
    const State clarified = reasoner.saturate(one, Steps::Clarify, false);
    return clarified.is_finished() ? clarified : reasoner.simplify(clarified, true).value_or(clarified);
  });
  while (rest && rest->goal_count() >= state.goal_count()) rest = reasoner.best_first(atomize_assumptions(*rest));
  return rest;
}

/// Whether the shallow search of `auto` closes a goal can hang on the order of its assumptions. So that a proof
/// which ends in `auto` does not, this is its second result.
std::optional<State> close_by_deeper_search(Reasoner& reasoner, State state) {
  while (!state.is_finished()) {
    if (state.goal().has_unknowns()) return std::nullopt;
    reasoner.renew_effort(kSecondSearchEffort);
    std::optional<State> next = reasoner.depth_first(state, Breadth::Shallow, kSecondSearchDepth).next();
    reasoner.renew_effort(kSecondSearchEffort);
    if (!next) next = reasoner.best_first(atomize_assumptions(state));
    if (!next) return std::nullopt;
    state = std::move(*next);
  }
  return state;
}

}  // namespace

Tactic clarsimp(const Claset& claset, const Simpset& simpset) {
  return with_simplifier(claset, simpset, [](Reasoner& reasoner, const State& state) {
    return if_changed(state, on_first_goal(state, [&](const State& one) {
                        return reasoner.saturate(reasoner.simplify(one, false).value_or(one), Steps::Clarify, true);
                      }));
  });
}

Tactic auto_tactic(const Claset& claset, const Simpset& simpset) {
  return with_simplifier(claset, simpset, [](Reasoner& reasoner, const State& state) {
    const State rest = run_auto(reasoner, state);
    Seq<State> usual = if_changed(state, rest);
    if (usual.empty() || rest.is_finished()) return usual;
    return std::move(usual).append([&reasoner, rest] { return Seq<State>(close_by_deeper_search(reasoner, rest)); });
  });
}

Tactic fastforce(const Claset& claset, const Simpset& simpset) { return depth_first(claset, simpset, Breadth::Fast); }
Tactic slowsimp(const Claset& claset, const Simpset& simpset) { return depth_first(claset, simpset, Breadth::Slow); }

Tactic bestsimp(const Claset& claset, const Simpset& simpset) {
  return with_simplifier(claset, simpset, [](Reasoner& reasoner, const State& state) -> Seq<State> {
    return reasoner.best_first(atomize_assumptions(state));
  });
}

Tactic force(const Claset& claset, const Simpset& simpset) {
  return with_simplifier(claset, simpset, [](Reasoner& reasoner, const State& state) -> Seq<State> {
    if (std::optional<State> closed = close_by_force(reasoner, state)) return closed;
    return close_by_auto(reasoner, state);
  });
}

}  // namespace scholium
