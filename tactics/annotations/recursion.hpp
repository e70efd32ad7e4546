#pragma once

#include <optional>

#include "tactics/annotations/vocabulary.hpp"
#include "tactics/hoare/steps.hpp"

namespace scholium {

/// For a first goal about a call of a recursive function: the cases of the function's own induction.
///
/// Of the functions that are defined with it, the same is shown. Each has for its precondition that of its stored
/// annotations, and those conjuncts of the goal's that do not mention the call's arguments.
std::optional<State> induct_on_function(const Focus& focus, const WpOptions& options);

/// Closes `⦃P⦄ f x ⦃Q⦄ ⟨?L⟩` for a recursive f, if `wp` proves the triple by that induction. The annotation is that of
/// one round: a `case` over the function's patterns, in which a recursive call is a step.
std::optional<State> collect_by_induction(const Focus& focus, const WpOptions& options);

}  // namespace scholium
