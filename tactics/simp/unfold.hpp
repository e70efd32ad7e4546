#pragma once

#include <span>

#include "tactics/goals/state.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/theory/facts.hpp"

// Plain rewriting with the given equations and nothing else. A definition `f x = t` also unfolds an f that
// lacks its arguments. Unknowns are constants, and binders keep their names.

namespace scholium {

/// The equations are prepared once, so keep the conversion if there are many terms.
Conv unfold_conv(const Theory& theory, std::span<const Fact> equations);
/// `rule[unfolded equations]`; the rule may have schematic variables.
Thm unfold_rule(const Theory& theory, std::span<const Fact> equations, const Thm& rule);
/// In the assumptions and the conclusion of the first goal. It fails if nothing changes.
Tactic unfold(const Theory& theory, std::span<const Fact> equations);
/// The same in every goal, as the method and `unfolding` do. It fails if none changes.
Tactic unfold_all(const Theory& theory, std::span<const Fact> equations);

/// From right to left, the last equation first.
Thm fold_rule(const Theory& theory, std::span<const Fact> equations, const Thm& rule);
Tactic fold_all(const Theory& theory, std::span<const Fact> equations);

/// From `f ?x ?y = t`, `f = (λx y. t)`, for as many arguments as are distinct schematic variables.
Thm abs_def(const Thm& equation);

}  // namespace scholium
