#pragma once

#include <cstddef>
#include <vector>

#include "tactics/goals/state.hpp"

// Ways to combine tactics. Where the proof language has the same, its spelling comes first.

namespace scholium {

Tactic succeed();
Tactic fail();

/// `a, b`
Tactic then(Tactic first, Tactic second);
Tactic then(std::vector<Tactic> tactics);
/// `a | b`: the results of the first that has any.
Tactic or_else(Tactic first, Tactic second);
Tactic or_else(std::vector<Tactic> tactics);
/// The results of both.
Tactic either(Tactic first, Tactic second);
/// `a ; b`: `first` on the first goal, then `second` on each goal that it leaves, last to first.
Tactic then_all_new(Tactic first, Tactic second);
/// `a?`
Tactic attempt(Tactic tactic);
/// `a+`
Tactic repeat1(Tactic tactic);
/// As often as it applies, perhaps never.
Tactic repeat(Tactic tactic);
/// `a[n]`: on the first `count` goals alone.
Tactic restrict_to(std::size_t count, Tactic tactic);

/// On the goal at `position` alone, counting from 0.
Tactic on_goal(std::size_t position, Tactic tactic);
/// On each goal alone, first to last; it must succeed on all.
Tactic on_each_goal(Tactic tactic);
/// On the first goal, then on all that it leaves, and so on, for as long as it applies; at least once.
/// Only the first result of each application is used.
Tactic repeat_all_new(Tactic tactic);

/// Only the first result.
Tactic first_result(Tactic tactic);
/// Only the results in which the goals read differently.
Tactic changed(Tactic tactic);
/// On the first goal alone; only the results that leave nothing of it.
Tactic solved(Tactic tactic);

}  // namespace scholium
