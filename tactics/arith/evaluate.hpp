#pragma once

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// Evaluates one operation or comparison whose arguments are literals, perhaps under `Suc`. GMP finds the
/// result and the kernel checks it. A power that no numeral can hold stays as it is, and so do a sum of
/// Sucs and whatever the classes of the type leave open, such as `2 = 0` in a ring.
Rewritten evaluate_operation(const Theory& theory, const Term& term);

}  // namespace scholium
