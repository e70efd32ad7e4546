#pragma once

#include <span>

#include "kernel/thm.hpp"

namespace scholium {

/// ⊢ R a b = ((∃x. a = s ∧ b = t ∧ premises) ∨ …), from the relation's rule of cases, which concludes a variable,
/// and from its rules `⋀x. premises ⟹ R s t`.
Thm prove_unfolding(const Thm& cases, const Term& relation, std::span<const Thm> intros);

}  // namespace scholium
