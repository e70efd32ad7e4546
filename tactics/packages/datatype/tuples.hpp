#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// Pairs, and tuples as pairs nested to the right. The tuple of one component is that component, and the
/// tuple of none is `()`.
class Tuples {
 public:
  /// A `ProofError` if the theory has no pairs yet.
  explicit Tuples(const Theory& theory);
  static std::optional<Tuples> find(const Theory& theory);

  Type pair_type(Type first, Type second) const;
  Type tuple_type(std::span<const Type> components) const;
  bool is_pair_type(Type type) const { return type.is(product_); }

  Term pair(const Term& first, const Term& second) const;
  Term tuple(std::span<const Term> components) const;
  /// Its components are `left()` and `right()`.
  bool is_pair(const Term& term) const;
  /// Along the right spine: `((a, b), c, d)` has the components `(a, b)`, c and d.
  std::vector<Term> components(const Term& term) const;

  /// `λ(x, y). body` for a pattern of distinct variables in pairs, however nested; a plain λ for a variable.
  Term abstract(const Term& pattern, const Term& body) const;
  /// Whether `term` is `case_prod f`.
  bool is_pair_abstraction(const Term& term) const;

  Constant pair_constant() const { return pair_; }
  Constant case_constant() const { return case_; }

 private:
  TypeOp product_;
  Constant pair_, case_, unit_;
};

}  // namespace scholium
