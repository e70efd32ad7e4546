#pragma once

#include <span>
#include <vector>

#include "tactics/arith/formula.hpp"

namespace scholium {

/// Tautologies `¬ (∀x. P x) ∨ P t` for the universal formulas over numbers within `formulas`. Each t is near
/// a point at which a constraint of P changes its truth, as in Cooper's method. Those in `known` are left
/// out, and the rest are added to it.
std::vector<Thm> likely_instances(FormulaReader& reader, std::span<const Formula* const> formulas, TermSet& known);

}  // namespace scholium
