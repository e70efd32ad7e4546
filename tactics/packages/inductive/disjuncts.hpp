#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/logic/connectives.hpp"

namespace scholium {

/// One case, `⋀x. ⟦equations; premises⟧ ⟹ P`, and the formula `∃x. equations ∧ premises` that says it applies.
class Disjunct {
 public:
  explicit Disjunct(const Term& premise);

  Term formula() const { return make_ex(rule_.parameters, body_); }

  /// The case, from ⊢ formula ⟹ P.
  Thm prove_case(const Thm& implication) const;
  /// formula ⊢ φ, from a theorem of φ that assumes the case's premises.
  Thm eliminate(Thm theorem) const;
  /// What `rule`, which binds the case's variables, concludes from its premises after the first `skipped`.
  Thm apply(const Thm& rule, std::size_t skipped = 0) const;
  /// premises ⊢ R a b, from `⋀x. premises ⟹ R s t`, where the equations are `a = s` and `b = t`.
  Thm prove_relation(const Term& relation, const Thm& intro) const;

 private:
  OpenRule rule_;
  std::vector<Thm> atomizing_;  ///< For each premise, its equation with a formula.
  Term body_ = true_term();
};

/// The disjunction of the formulas.
Term disjunction_of(std::span<const Disjunct> disjuncts);
/// That disjunction ⊢ `conclusion`, from a theorem of that under each one's premises.
Thm from_any(std::span<const Disjunct> disjuncts, std::span<const Thm> proofs, const Term& conclusion);
/// Each of the cases, from the disjunction ⊢ P.
std::vector<Thm> prove_each_case(std::span<const Disjunct> disjuncts, Thm from_disjunction);

}  // namespace scholium
