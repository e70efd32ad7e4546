#pragma once

#include "tactics/theory/facts.hpp"

// `partial_function`: the least solution of one equation, in an order in which the undefined value is below all others.
//
// A mode M is a pair of facts `partial_function_M`, about the solution `fix F` for any F that is monotone:
//
//     monotone ⟹ fix F x = F (fix F) x
//     ⟦monotone; ⋀f x y. ⟦⋀x y. f x gives y ⟹ P x y; F f x gives y⟧ ⟹ P x y; fix F x gives y⟧ ⟹ P x y

namespace scholium {

struct PartialFunction {
  Theory theory;  ///< With the facts `simps` and `raw_induct`.
  Fact equation;
};

/// Defines the variable `function`. A `ProofError` if the rules in `partial_function_mono` do not show that the right
/// side is monotone in the recursive calls.
PartialFunction define_partial_function(const Theory& theory, Name mode, const Term& function, const Term& proposition);

}  // namespace scholium
