#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/theory/theory.hpp"

// The least relations that are closed under some rules, and the theorems that characterise them. A relation holds
// of its arguments if every family of relations that is closed under the rules does.

namespace scholium {

/// ⋀variables. ⟦premises⟧ ⟹ R arguments, where R is the system's relation at position `relation`.
struct InductiveRule {
  std::vector<Term> variables;
  std::vector<Term> premises;
  std::size_t relation;
  std::vector<Term> arguments;
};

struct RuleSystem {
  std::vector<Term> relations;  ///< Variables, which stand for the relations in the clauses.
  std::vector<InductiveRule> clauses;

  /// λx y. ⋀R. clauses ⟹ R x y
  Term least(std::size_t relation) const;
};

/// The theorems still have free variables, not schematic ones.
struct Closure {
  std::vector<Thm> intros;            ///< For each clause.
  std::vector<Term> induction_steps;  ///< For each clause, the hypothesis of `inducts` that covers it.
  // For each relation:
  std::vector<Thm> inducts;  ///< steps ⊢ ⋀x y. R x y ⟹ P x y
  std::vector<Thm> cases;    ///< ⟦R a b; ⋀x. ⟦a = s; b = t; premises⟧ ⟹ P; …⟧ ⟹ P
  std::vector<Thm> simps;    ///< R a b = ((∃x. a = s ∧ b = t ∧ premises) ∨ …)
};

/// `definitions` are ⊢ R = system.least(i), with any term for R. A `ProofError` if `mono_rules` do not show that
/// every premise is monotone in the relations.
Closure derive_closure(const Theory& theory, const RuleSystem& system, std::span<const Thm> definitions,
                       std::span<const Thm> mono_rules);

}  // namespace scholium
