#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>

#include "tactics/classical/claset.hpp"
#include "tactics/goals/state.hpp"

namespace scholium {

/// The simplifier as the classical reasoner calls it. Each acts on the first goal, and fails if nothing
/// changes.
struct Simplification {
  Tactic safe;  ///< Assigns no unknown.
  Tactic unsafe;
};

/// One run of a classical tactic: the searches that it is made of, and the effort that they may still spend.
/// It must outlive the sequences that it returns.
class Reasoner {
 public:
  explicit Reasoner(Claset claset, Simplification simplification = {});

  /// Which steps a depth-first search offers where no safe one applies.
  enum class Breadth : std::uint8_t {
    Fast,     ///< Unsafe rules only if no step that assigns an unknown applies.
    Slow,     ///< All.
    Shallow,  ///< All, those that close the goal first.
  };
  enum class Steps : std::uint8_t { Clarify, Safe };

  const Claset& claset() const { return claset_; }
  bool is_exhausted() const { return effort_left_ == 0; }
  /// Lets the next search spend as much as the first.
  void renew_effort();
  void renew_effort(std::size_t effort) { effort_left_ = effort; }

  /// Takes `steps` on every goal for as long as any applies, with simplification as the last resort if asked.
  /// A `ProofError` if there is no end to them.
  State saturate(State state, Steps steps, bool with_simplification);
  /// The first goal, simplified; nothing if that changes nothing.
  std::optional<State> simplify(const State& state, bool may_assign);

  /// The ways to close the first goal with at most `depth` unsafe steps in a row.
  Seq<State> depth_first(const State& state, Breadth breadth, std::size_t depth);
  /// Closes the first goal, always working on the smallest state found so far.
  std::optional<State> best_first(const State& state);

 private:
  bool spend(std::size_t effort);
  bool spend_on(const State& state, std::size_t weight);
  std::optional<State> take_safe_steps(State state, Steps steps, bool with_simplification);
  Seq<State> choices(const State& state, Breadth breadth, std::size_t depth);
  Seq<State> close_down_to(std::size_t goal_count, State state, Breadth breadth, std::size_t depth);
  Seq<State> first_choices(const State& state);
  std::optional<State> best_first_on_all(const State& state);

  Claset claset_;
  Simplification simplification_;
  std::size_t effort_left_;
  /// A goal that the simplifier has produced or left unchanged: it need not see it again.
  struct Simplified {
    Goal goal;
    bool could_assign;
  };
  std::unordered_map<std::uint32_t, Simplified> simplified_;  ///< The latest of each hash.
};

/// A tactic that gives each state with a goal to `run`, together with a new reasoner.
Tactic with_reasoner(Claset claset, Simplification simplification,
                     std::function<Seq<State>(Reasoner&, const State&)> run);

/// Applies `change` to the first goal alone.
State on_first_goal(const State& state, const std::function<State(const State&)>& change);
/// `after`, unless its goals read as those of `before` do.
Seq<State> if_changed(const State& before, State after);

/// Unsafe steps in a row, in a search that has no bound of its own.
constexpr std::size_t kSearchDepth = 40;

}  // namespace scholium
