#pragma once

#include <optional>
#include <span>

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

// The types that `setup_lifting` has prepared. A subtype counts as the quotient by `eq_onp P`.

namespace scholium {

/// ⊢ Quotient R Abs Rep T. R says which raw values stand for the same abstract one, and T for which.
struct Quotient {
  const Term& equivalence() const { return theorem.conclusion().function().function().left(); }
  const Term& abs() const { return theorem.conclusion().function().left(); }
  const Term& rep() const { return theorem.conclusion().left(); }
  const Term& correspondence() const { return theorem.conclusion().right(); }
  Type raw_type() const { return abs().type().domain(); }
  Type abstract_type() const { return abs().type().range(); }

  /// The library's lemma of that name, which has this as its first premise, with `values` for the variables left.
  Thm law(const Theory& theory, Name name, std::initializer_list<Term> values = {}) const;

  Thm theorem;
};

/// Its theorems are in the form of `as_rule`.
struct LiftedType {
  Quotient quotient;
  std::vector<Thm> reflexivity;  ///< ⊢ reflp R, if it is total.
  std::vector<Thm> foldings;     ///< `list_all2 A OO cr_t = pcr_t A` and `cr_t = pcr_t (=)`, if there is a `pcr_t`.
};

[[nodiscard]] Theory add_lifted_type(const Theory& theory, const LiftedType& type);
/// The quotient of which `abstract` is an instance, at that type. A `ProofError` if its arguments lack their sorts.
std::optional<Quotient> find_quotient(const Theory& theory, Type abstract);

/// By the quotients of the theory and the rules `quot_map`; a `ProofError` if there is none.
Quotient quotient_between(const Theory& theory, Type raw, Type abstract);

/// Each `cr_t` as `pcr_t`, in which transfer rules are stated.
Rewritten fold_correspondences(const Theory& theory, const Term& term);

/// ⊢ reflp R, by the rules `reflexivity_rule`.
std::optional<Thm> prove_reflexive(const Theory& theory, const Term& relation);
/// ⊢ within_equality R, likewise.
std::optional<Thm> prove_within_equality(const Theory& theory, const Term& relation);

}  // namespace scholium
