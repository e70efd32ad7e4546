#pragma once

#include <functional>

#include "tactics/theory/theory.hpp"

// Proofs by looking at the constructor of a value.

namespace scholium {

/// Proves `conclusion` by a case for each constructor of the type of `value`. `prove_case` receives the assumption
/// `value = C x y`, with fresh locals for x and y.
Thm prove_by_cases(const Theory& theory, const Term& value, const Term& conclusion,
                   const std::function<Thm(const Thm& equation)>& prove_case);

/// ⊢ term = result, where evaluating the case expressions at the head of `term` leads to `result` whatever the
/// values of its variables are. A `ProofError` if it does not.
Thm prove_case_reduction(const Theory& theory, const Term& term, const Term& result);

}  // namespace scholium
