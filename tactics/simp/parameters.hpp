#pragma once

#include <optional>

#include "tactics/goals/state.hpp"
#include "tactics/simp/simp_rules.hpp"

// What the simplifier does to the parameters of the first goal. Each leaves alone a parameter that one of the
// goal's unknowns may come to mention.

namespace scholium::rewriting {

/// `⋀x. x = t ⟹ P x` to `P t`, and the same for `t = x`.
std::optional<State> remove_defined_parameter(const State& state);
std::optional<State> remove_unused_parameters(const State& state);
/// By a rule about `⋀`, such as `(⋀x. P x) = (⋀a b. P (a, b))`.
std::optional<State> rewrite_parameter(const State& state, const RuleNet& rules);

}  // namespace scholium::rewriting
