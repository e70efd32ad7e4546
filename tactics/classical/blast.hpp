#pragma once

#include <cstddef>
#include <optional>

#include "tactics/classical/claset.hpp"
#include "tactics/goals/state.hpp"

namespace scholium {

/// Closes the first goal by a tableau with at most `depth` unsafe steps on a branch. It gives up after
/// `effort` units of work, each about one comparison of two formulas.
std::optional<State> close_by_tableau(const Claset& claset, const State& state, std::size_t depth, std::size_t effort);

}  // namespace scholium
