#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "kernel/thm.hpp"

// The rules of natural deduction, for any number of conjuncts, variables or assumptions.

namespace scholium {

/// Nested to the right; ⊢ True if there are none.
Thm conj_intro(std::span<const Thm> parts);
/// The `count` parts of a conjunction that is nested to the right.
std::vector<Thm> conj_parts(Thm conjunction, std::size_t count);
/// From ⊢ φ, ⊢ ∀variables. φ and ⊢ ∃variables. φ.
Thm all_intro_all(std::span<const Term> variables, Thm theorem);
Thm ex_intro_all(std::span<const Term> variables, Thm theorem);
/// From body ⊢ ψ, (∃variables. body) ⊢ ψ.
Thm ex_elim_all(std::span<const Term> variables, Term body, Thm theorem);

std::vector<Thm> assume_all(std::span<const Term> propositions);
std::vector<Term> conclusions_of(std::span<const Thm> theorems);

}  // namespace scholium
