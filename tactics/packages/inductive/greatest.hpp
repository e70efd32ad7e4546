#pragma once

#include "tactics/packages/inductive/closure.hpp"

// The greatest relations of which every member is the conclusion of a rule whose premises hold. A relation holds of its
// arguments if some family of relations does that the rules support in this way.

namespace scholium {

/// λx y. ∃R. (⋀x y. R x y ⟹ some clause concludes that) ∧ R x y
Term greatest_relation(const RuleSystem& system, std::size_t relation);

/// As `derive_closure`, for definitions by `greatest_relation`. There are no `induction_steps`, and each of `inducts`
/// is
///
///     ⟦X a b; ⋀x y. X x y ⟹ (∃z. x = s ∧ y = t ∧ premises) ∨ …⟧ ⟹ R a b
///
/// where the premises have `X u v ∨ R u v` for each `R u v`.
Closure derive_greatest(const Theory& theory, const RuleSystem& system, std::span<const Thm> definitions,
                        std::span<const Thm> mono_rules);

}  // namespace scholium
