#pragma once

#include <optional>

#include "tactics/goals/state.hpp"

// Steps that replace a variable throughout the first goal. They assign no unknown, and leave a variable alone
// if an unknown can see it but could not see its replacement.

namespace scholium {

/// Uses the first assumption `x = t` or `t = x` in which x does not occur in t; `t = t` is just dropped. If x
/// is a parameter, the equation goes. Otherwise facts outside the goal may need it, so it becomes the last
/// assumption, unless `thin` is set.
std::optional<State> substitute_hypothesis(const State& state, bool thin = false);

/// `hypsubst`: as often as it applies, at least once.
Tactic hypsubst(bool thin = false);

/// Replaces a parameter of product type by a pair of new ones. `pairing` is `t = (fst t, snd t)`.
std::optional<State> split_tuple_parameter(const State& state, const Thm& pairing);

/// From ⊢ a = b and λx. t, ⊢ t[a/x] = t[b/x], β-normal.
Thm cong_context(const Term& context, const Thm& equation);

}  // namespace scholium
