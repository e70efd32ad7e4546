#pragma once

#include <cstddef>

#include "tactics/classical/claset.hpp"
#include "tactics/goals/state.hpp"

// The classical reasoner. Its tactics work on the first goal unless they say otherwise. None of them closes
// a goal by making an unknown False, or takes apart an assumption whose head is an unknown.

namespace scholium {

/// The safe steps that do not split the goal. It assigns no unknown, and fails if no step applies.
Tactic clarify(Claset claset);
/// All safe steps, on every goal. It assigns no unknown, and fails if no step applies.
Tactic safe(Claset claset);

/// These close the goal or fail. `fast` searches depth first, `slow` also backtracks over the ways to close
/// a subgoal, and `best` takes the smallest state first.
Tactic fast(Claset claset);
Tactic slow(Claset claset);
Tactic best(Claset claset);

constexpr std::size_t kDefaultBlastDepth = 20;
/// Closes the goal by a tableau with at most `depth` unsafe steps on a branch, or fails.
Tactic blast(Claset claset, std::size_t depth = kDefaultBlastDepth);

/// Closes a goal that assumes both some P and ¬ P.
Seq<State> contradiction(const State& state);

}  // namespace scholium
