#pragma once

#include <span>

#include "tactics/goals/state.hpp"

namespace scholium {

/// ⊢ R a b = ((∃x. a = s ∧ b = t ∧ premises) ∨ …), from the relation's rule of cases, which concludes a variable,
/// and from its rules `⋀x. premises ⟹ R s t`.
Thm prove_unfolding(const Thm& cases, const Term& relation, std::span<const Thm> intros);

/// `atomize_elim`: turns the goal `⟦⋀x. A x ⟹ P; B ⟹ P⟧ ⟹ P`, for a variable P, into `(∃x. A x) ∨ B`.
Seq<State> atomize_elimination(const State& state);

}  // namespace scholium
