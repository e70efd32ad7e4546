#pragma once

#include <cstddef>
#include <optional>

#include "tactics/goals/state.hpp"

// Substitution by an assumption `x = t` or `t = x`, where x is a variable that does not occur in t.

namespace scholium {

/// Replaces x throughout the first goal, by the first assumption that allows it. A parameter goes, with its
/// equation. The equation of a fixed variable stays, as the last assumption, unless `thin` is set: facts
/// outside the goal may need it. Unknowns that could see x are not restricted.
std::optional<State> substitute_hypothesis(const State& state, bool thin = false);

/// `hypsubst`: as often as it applies, at least once.
Tactic hypsubst(bool thin = false);

}  // namespace scholium
