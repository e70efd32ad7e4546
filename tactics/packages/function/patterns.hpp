#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/packages/function/equations.hpp"

// Patterns that are made of constructors and distinct variables.

namespace scholium {

/// Restricts each equation to the arguments that no earlier one matches, which may make several of it or none. Then
/// adds equations with the value `undefined` for what is left, whose source is one past the last. Numerals of type
/// nat are spelled with `Suc`. A `ProofError` if an equation has a guard or an argument that is no pattern.
EquationSystem make_sequential(const Theory& theory, const EquationSystem& system);

/// ⊢ P from hypotheses among `cases`, each of the form `⋀x. subject = pattern ⟹ P` for the same variable `subject`.
/// A `ProofError` names a value that no pattern matches.
Thm prove_exhaustive(const Theory& theory, std::span<const Term> cases);

/// `pat_completeness`: closes a goal whose assumptions are such cases.
Tactic pattern_completeness(Theory theory);

}  // namespace scholium
