#pragma once

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

// What the simplifier does with records beyond rewriting literals.

namespace scholium {

/// Takes a selector past the updates that it is applied to.
Rewritten simplify_selection(const Theory& theory, const Term& term);
/// Merges an update with an earlier one of its field, or drops it if it writes what the field holds already.
/// Updates of different fields keep their order, so that rules about them go on matching.
Rewritten simplify_update(const Theory& theory, const Term& term);

}  // namespace scholium
