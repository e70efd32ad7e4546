#pragma once

#include <optional>

#include "tactics/goals/state.hpp"
#include "tactics/hoare/assertions.hpp"

namespace scholium {

/// `wpc`: where the program of `goal`, the first of `state`, is a `case`, one goal for each constructor.
///
/// An open precondition becomes `λs. (v = C₁ ⟶ ?P₁ s) ∧ (∀x. v = C₂ x ⟶ ?P₂ x s) ∧ …`, and any other unknown program
/// in the judgement, such as an annotation to be collected, a `case` of new unknowns.
std::optional<State> split_case(const State& state, const Goal& goal, const Assertions& assertions,
                                const WpRules& rules);

}  // namespace scholium
