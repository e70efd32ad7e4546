#pragma once

#include <compare>
#include <cstddef>
#include <unordered_map>
#include <unordered_set>

#include "tactics/arith/calculator.hpp"

namespace scholium {

using TermSet = std::unordered_set<Term>;

/// Proves identities between polynomials over a commutative semiring by bringing both sides to the form
///
///     c₁ * m₁ + (c₂ * m₂ + (… + 0))     with each m of the form     x₁ * (x₂ * (… * 1)),
///
/// the c being literals other than 0, and the atoms x and the monomials m sorted. An atom is any term that is
/// not built by +, *, Suc, of_nat, a literal power, or - on a ring.
class RingNormalizer {
 public:
  /// The terms in `opaque` count as atoms whatever they are.
  RingNormalizer(const Arithmetic& arithmetic, const TermSet& opaque) : arithmetic_(arithmetic), opaque_(opaque) {}

  /// ⊢ a = b, or a `ProofError` if they differ as polynomials.
  Thm prove_equal(const Term& a, const Term& b);

 private:
  Thm normalize(const Term& term);
  Thm normalize_by_operation(const Numbers& numbers, const Term& term);
  /// From ⊢ t = u, ⊢ t = the normal form of u.
  Thm continue_from(const Thm& equation);
  Thm normalize_power(const Numbers& numbers, const Term& base, const Integer& exponent);
  /// ⊢ of_nat p = p', for a normal form or a part of one.
  Thm embed(const Numbers& numbers, const Term& part);

  // Each of these proves what the operation makes of two normal forms, or of parts of them.
  Thm add(const Numbers& numbers, const Term& p, const Term& q);
  Thm multiply(const Numbers& numbers, const Term& p, const Term& q);
  Thm scale(const Numbers& numbers, const Term& summand, const Term& q);
  Thm multiply_monomials(const Numbers& numbers, const Term& m, const Term& n);

  std::strong_ordering compare_monomials(const Numbers& numbers, const Term& m, const Term& n);
  std::size_t rank(const Numbers& numbers, const Term& atom);

  const Arithmetic& arithmetic_;
  const TermSet& opaque_;
  std::unordered_map<Term, Thm> normal_forms_;
  std::unordered_map<Term, std::size_t> ranks_;
};

}  // namespace scholium
