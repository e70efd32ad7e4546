#pragma once

#include <cstddef>
#include <functional>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// All that follows for one member from its case equations and from induction.
Datatype derive_datatype(const FreeFamily& family, std::size_t member);

/// ⊢ ?x = ?y ⟹ case fs ?x = case fs ?y, which keeps the simplifier out of the branches.
Thm weak_case_congruence(const FreeFamily& family, std::size_t member);
/// ⊢ h (case fs x) = case (h ∘ fs) x
Thm case_distribution(const FreeFamily& family, std::size_t member, const Datatype& datatype);

/// Proves `goal` from ⊢ `value = C xs` for each variant C xs, which `prove` may assume.
Thm prove_by_cases(const Thm& exhaust, const Member& member, const Term& value, const Term& goal,
                   const std::function<Thm(const Variant&, const Thm&)>& prove);

}  // namespace scholium
