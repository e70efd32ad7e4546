#pragma once

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// `rule` with `⋀` and `⟹` for each `∀`, `∀x∈A` and `⟶` along its spine, and with `in_premises` along theirs.
Thm rule_format(const Theory& theory, const Thm& rule, bool in_premises = true);

/// The other way: the whole first goal becomes one formula.
State atomize_goal(const State& state);

}  // namespace scholium
