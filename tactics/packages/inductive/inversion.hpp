#pragma once

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

// Rules that say how one particular proposition can have come about. They are in the form of `as_rule`.

namespace scholium {

/// `inductive_cases`: the rule of cases of an inductive predicate or set, at `proposition` and simplified.
Thm invert_inductive(const Theory& theory, const Term& proposition);

/// `inductive_simps`: the equation that unfolds `proposition`, simplified.
Thm unfold_inductive(const Theory& theory, const Term& proposition);

/// `fun_cases`: the same as the first, for `f x = y`, `f x` or `¬ f x`, from the function's `elims`.
Thm invert_function(const Theory& theory, const Term& proposition);

/// What `state` is to prove, with the goals that are left as premises.
Thm conclude_from_goals(State state);

}  // namespace scholium
