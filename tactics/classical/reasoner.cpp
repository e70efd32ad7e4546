#include "tactics/classical/reasoner.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "tactics/classical/steps.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// A second or two.
constexpr std::size_t kDefaultEffort = 2'000'000;
constexpr std::size_t kStateWeight = 256;  ///< For keeping one in a best-first search.
constexpr std::size_t kSafeStepWeight = 1;
constexpr std::size_t kChoiceWeight = 2;
constexpr std::size_t kSimplifierWeight = 16;

std::size_t size_of(const Goal& goal) {
  std::size_t size = goal.conclusion.size();
  for (const Term& assumption : goal.assumptions) size += assumption.size();
  return size;
}

std::size_t size_of(const State& state) {
  std::size_t size = 0;
  for (const Goal& goal : state.goals()) size += size_of(goal);
  return size;
}

std::uint32_t hash_of(const Goal& goal) {
  std::uint32_t hash = goal.conclusion.hash();
  for (const Term& assumption : goal.assumptions) hash = 31 * hash + assumption.hash();
  return hash;
}

}  // namespace

Reasoner::Reasoner(Claset claset, Simplification simplification)
    : claset_(std::move(claset)), simplification_(std::move(simplification)), effort_left_(kDefaultEffort) {}

void Reasoner::renew_effort() { effort_left_ = kDefaultEffort; }

bool Reasoner::spend(std::size_t effort) {
  checkpoint();
  effort_left_ -= std::min(effort, effort_left_);
  return !is_exhausted();
}

bool Reasoner::spend_on(const State& state, std::size_t weight) {
  const Goal goal = state.goal();
  return spend(weight * (16 + goal.assumptions.size() / 2 + std::min<std::size_t>(size_of(goal) / 64, 64)));
}

std::optional<State> Reasoner::simplify(const State& state, bool may_assign) {
  const Tactic& simplifier = may_assign ? simplification_.unsafe : simplification_.safe;
  if (!simplifier) return std::nullopt;
  const Goal goal = state.goal();
  if (const auto known = simplified_.find(hash_of(goal)); known != simplified_.end()) {
    const auto& [normal, could_assign] = known->second;
    const bool is_this_goal = normal.conclusion == goal.conclusion && normal.assumptions == goal.assumptions;
    if (is_this_goal && (could_assign || !may_assign)) return std::nullopt;
  }

  spend_on(state, kSimplifierWeight);
  std::optional<State> result = simplifier(state).next();
  if (!result || result->goal_count() == state.goal_count()) {
    const Goal normal = result ? result->goal() : goal;
    if (!normal.has_unknowns()) simplified_.insert_or_assign(hash_of(normal), Simplified{normal, may_assign});
  }
  return result;
}

std::optional<State> Reasoner::take_safe_steps(State state, Steps steps, bool with_simplification) {
  std::vector<State::Shelf> finished;
  while (!state.is_finished()) {
    if (!spend_on(state, kSafeStepWeight)) return std::nullopt;
    std::optional<State> next = steps == Steps::Safe ? safe_step(claset_, state) : clarify_step(claset_, state);
    if (!next && with_simplification) next = simplify(state, false);
    if (next) {
      state = std::move(*next);
    } else if (state.goal_count() == 1) {
      break;
    } else {
      auto [rest, shelf] = state.focus(1, state.goal_count() - 1);
      finished.push_back(std::move(shelf));
      state = std::move(rest);
    }
  }
  for (; !finished.empty(); finished.pop_back()) state = state.unfocus(finished.back());
  return state;
}

State Reasoner::saturate(State state, Steps steps, bool with_simplification) {
  effort_left_ = 2 * kDefaultEffort;
  std::optional<State> result = take_safe_steps(std::move(state), steps, with_simplification);
  if (!result) {
    throw ProofError(
        "the safe steps do not come to an end: the goal has too many cases, or a rule declared "
        "with `!` or `iff` applies to its own result");
  }
  renew_effort();
  return std::move(*result);
}

Seq<State> Reasoner::choices(const State& state, Breadth breadth, std::size_t depth) {
  const auto closing = [this, state] { return closing_steps(claset_, state); };
  if (depth == 0) return closing();
  const auto by_rules = [this, state, breadth, closing] {
    Seq<State> assigning = (breadth == Breadth::Shallow ? Seq<State>() : closing()).append([this, state] {
      return instantiating_steps(claset_, state);
    });
    if (breadth == Breadth::Fast && !assigning.empty()) return assigning;
    return std::move(assigning).append([this, state] { return unsafe_steps(claset_, state); });
  };
  return (breadth == Breadth::Shallow ? closing() : Seq<State>())
      .append([this, state] { return bspec_steps(claset_, state); })
      .append([this, state] { return Seq<State>(simplify(state, true)); })
      .append(by_rules);
}

Seq<State> Reasoner::depth_first(const State& state, Breadth breadth, std::size_t depth) {
  return close_down_to(state.goal_count() - 1, state, breadth, depth);
}

Seq<State> Reasoner::close_down_to(std::size_t goal_count, State state, Breadth breadth, std::size_t depth) {
  while (state.goal_count() > goal_count) {
    if (!spend_on(state, kSafeStepWeight)) return {};
    if (std::optional<State> next = safe_step(claset_, state)) {
      state = std::move(*next);
      continue;
    }
    if (!spend_on(state, kChoiceWeight)) return {};
    Seq<State> closed = choices(state, breadth, depth).flat_map([=, this, rest = state.goal_count() - 1](State next) {
      return close_down_to(rest, std::move(next), breadth, depth == 0 ? 0 : depth - 1);
    });
    if (state.goal().has_unknowns()) {
      return std::move(closed).flat_map(
          [=, this](State next) { return close_down_to(goal_count, std::move(next), breadth, depth); });
    }
    // How a goal without unknowns is closed makes no difference to the others.
    std::optional<State> next = closed.next();
    if (!next) return {};
    state = std::move(*next);
  }
  return state;
}

/// A goal with no step to take may get one once a later goal has assigned its unknowns.
Seq<State> Reasoner::first_choices(const State& state) {
  for (std::size_t position = 0; position < state.goal_count(); ++position) {
    const auto [one, others] = state.focus(position, 1);
    Seq<State> results = choices(one, Breadth::Fast, 1);
    if (!results.empty())
      return std::move(results).map([shelf = others](const State& next) { return next.unfocus(shelf); });
    if (!one.goal().has_unknowns()) break;
  }
  return {};
}

std::optional<State> Reasoner::best_first(const State& state) {
  const auto [alone, others] = state.focus(0, 1);
  std::optional<State> current = take_safe_steps(alone, Steps::Safe, false);
  while (current && !current->is_finished()) {
    const auto [part, rest] = current->focus(0, current->goal().has_unknowns() ? current->goal_count() : 1);
    current = best_first_on_all(part);
    if (current) current = current->unfocus(rest);
  }
  if (!current) return std::nullopt;
  return current->unfocus(others);
}

std::optional<State> Reasoner::best_first_on_all(const State& state) {
  std::multimap<std::size_t, State> frontier{{0, state}};
  while (!frontier.empty()) {
    const State smallest = std::move(frontier.extract(frontier.begin()).mapped());
    if (!spend_on(smallest, kChoiceWeight)) break;
    Seq<State> successors = first_choices(smallest);
    while (std::optional<State> next = successors.next()) {
      next = take_safe_steps(std::move(*next), Steps::Safe, false);
      if (!next || next->is_finished()) return next;
      const std::size_t size = size_of(*next);
      spend(kStateWeight + 2 * size);
      frontier.emplace(size, std::move(*next));
    }
  }
  return std::nullopt;
}

Tactic with_reasoner(Claset claset, Simplification simplification,
                     std::function<Seq<State>(Reasoner&, const State&)> run) {
  return [claset = std::move(claset), simplification = std::move(simplification),
          run = std::move(run)](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const auto reasoner = std::make_shared<Reasoner>(claset, simplification);
    return Seq<State>::generate([reasoner, results = run(*reasoner, state)]() mutable { return results.next(); });
  };
}

State on_first_goal(const State& state, const std::function<State(const State&)>& change) {
  const auto [alone, others] = state.focus(0, 1);
  return change(alone).unfocus(others);
}

Seq<State> if_changed(const State& before, State after) {
  if (!after.advanced_from(before) || after.same_goals(before)) return {};
  return after;
}

}  // namespace scholium
