#pragma once

#include <span>

#include "tactics/goals/state.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/simp/simpset.hpp"

// The simplifier. Unknowns are constants to its rewriting. If it loops, it throws a `ProofError` that names
// the rules.

namespace scholium {

/// Rewrites `term`, which has no schematic variable, to normal form. It does not split cases.
Rewritten simplify(const Simpset& simpset, const Term& term, std::span<const Thm> assumptions = {});
/// Proves a proposition as the condition of a rule would be proved: by rewriting, splitting and the solvers.
std::optional<Thm> prove_by_simp(const Simpset& simpset, const Term& proposition,
                                 std::span<const Thm> assumptions = {});
/// `rule[simplified]`: its premises and its conclusion.
Thm simplify_rule(const Simpset& simpset, const Thm& rule);

struct SimpMode {
  bool uses_assumptions = true;        ///< Not with `(no_asm)` or `(no_asm_use)`.
  bool simplifies_assumptions = true;  ///< Not with `(no_asm)` or `(no_asm_simp)`.
  bool is_mutual = true;               ///< With `(asm_lr)`, an assumption is simplified by earlier ones only.
  /// Assigns no unknown, and does not try the solvers on the goal.
  bool is_safe = false;
};

/// `simp`: simplifies the first goal, splits cases, and closes what has become trivial. It fails if nothing
/// changes. It never assigns the unknown at the head of an assumption.
Tactic simp(Simpset simpset, SimpMode mode = {});
inline Tactic safe_simp(Simpset simpset) { return simp(std::move(simpset), {.is_safe = true}); }
/// `simp_all`: on every goal. It fails if none changes.
Tactic simp_all(Simpset simpset, SimpMode mode = {});

}  // namespace scholium
