#pragma once

#include "tactics/classical/claset.hpp"
#include "tactics/goals/state.hpp"

// The classical reasoner together with the simplifier. See also classical.hpp.

namespace scholium {

class Simpset;

/// Simplifies the first goal and clarifies what remains, simplifying again along the way. It fails if
/// nothing changes.
Tactic clarsimp(const Claset& claset, const Simpset& simpset);
/// On every goal: simplifies, takes all safe steps, and closes what a shallow search can. It fails if nothing
/// changes.
Tactic auto_tactic(const Claset& claset, const Simpset& simpset);

/// These close the first goal or fail: `fast`, `slow` and `best` with simplification as a step.
Tactic fastforce(const Claset& claset, const Simpset& simpset);
Tactic slowsimp(const Claset& claset, const Simpset& simpset);
Tactic bestsimp(const Claset& claset, const Simpset& simpset);
/// Closes the first goal or fails: `clarsimp`, and then a best-first search.
Tactic force(const Claset& claset, const Simpset& simpset);

}  // namespace scholium
