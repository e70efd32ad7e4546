#pragma once

#include <cstddef>

#include "tactics/goals/state.hpp"

namespace scholium::rewriting {

/// From ⊢ (¬ A) = (¬ (C₁ ∨ … ∨ Cₙ)), for the assumption A at `position` of the first goal, a goal for each C.
/// As in Isabelle, whose scripts rely on it, the assumptions after A come first in them, and all ∧ and ∃ among
/// the assumptions are taken apart.
State branch_on_cases(const State& state, std::size_t position, const Thm& equation);

}  // namespace scholium::rewriting
