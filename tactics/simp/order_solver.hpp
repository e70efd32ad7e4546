#pragma once

#include "tactics/goals/state.hpp"
#include "tactics/simp/procedure.hpp"

// Reasoning with ≤, < and = in any preorder, order or linear order, where nothing is known of the operands.

namespace scholium {

/// Closes the first goal if it is a comparison that follows from those among the assumptions, or if these contradict.
Tactic order_tactic(const Theory& theory);

/// The solver `order`.
void add_order_solver(ProcedureCatalogue& catalogue);

}  // namespace scholium
