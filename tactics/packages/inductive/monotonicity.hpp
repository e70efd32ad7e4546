#pragma once

#include <span>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// ⋀x y. smaller x y ⟹ greater x y
Term make_inclusion(const Term& smaller, const Term& greater);

/// Proves that `premise` stays true when the predicate variables `relations` grow into the variables `greater`:
///
///     ⊢ ⟦⋀x. R₁ x ⟹ G₁ x; …; premise⟧ ⟹ premise[G/R]
///
/// Implication, universal quantification and case expressions are known. Any other connective needs one of `rules`,
/// which is either of the form `⟦p ⟶ q; …⟧ ⟹ c p ⟶ c q` or an equation that unfolds it. A `ProofError` says why
/// there is no proof.
Thm prove_monotone(const Theory& theory, std::span<const Thm> rules, std::span<const Term> relations,
                   std::span<const Term> greater, const Term& premise);

}  // namespace scholium
