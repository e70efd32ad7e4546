#pragma once

#include <vector>

#include "tactics/packages/function/lexicographic.hpp"

namespace scholium {

/// The functions from `type` to nat by which a recursion might descend: the size of each component of a tuple, the
/// functions of `measure_function`, and the total of the sizes. On a sum, every combination of those, and which side
/// a value is on.
std::vector<Term> candidate_measures(const Theory& theory, Type type);

/// For each comparison of two numbers in the context of a call, the distance between them, either way round: what
/// falls when a recursion counts up to a bound.
std::vector<Term> gap_measures(const Theory& theory, const Descent& descent);

/// ⊢ measure value = n, where n no longer takes apart the tuples and sums that `value` spells out.
Thm evaluate_measure(const Theory& theory, const Term& measure, const Term& value);

}  // namespace scholium
