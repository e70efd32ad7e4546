#pragma once

#include <span>

#include "tactics/arith/formula.hpp"

namespace scholium {

/// Adds instances to the universal formulas over numbers within `formulas`, and says whether any were new. They
/// are taken where a constraint of the body just fails, as in Cooper's method.
bool add_likely_instances(FormulaReader& reader, std::span<const Formula* const> formulas);

}  // namespace scholium
