#pragma once

#include "tactics/logic/conv.hpp"

// Bound variables that an equation determines, wherever it stands among the conjuncts or the premises.

namespace scholium::rewriting {

/// `∃x y. A x ∧ x = t ∧ B y` to `∃y. A t ∧ t = t ∧ B y`.
Rewritten remove_defined_existential(const Term& term);
/// The same for `∀x y. A x ⟶ x = t ⟶ B y`, and for ⋀ with ⟹.
Rewritten remove_defined_universal(const Term& term);

/// `c (λx. A ∧ x = t)` to `c (λx. x = t ∧ A)`, for the library's rules to take over.
Rewritten raise_defining_conjunct(const Term& term);
/// `c (λx. A ⟶ x = t ⟶ B)` to `c (λx. x = t ⟶ A ⟶ B)`.
Rewritten raise_defining_premise(const Term& term);

/// From ⊢ x = t, for a variable x, ⊢ term = term[t/x], β-normal.
Rewritten replace_variable(const Thm& definition, const Term& term);

}  // namespace scholium::rewriting
