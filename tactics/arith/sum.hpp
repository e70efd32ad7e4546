#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/arith/numbers.hpp"

namespace scholium {

/// A sum as the user wrote it: like summands are merged, but nothing is multiplied out or sorted.
class Sum {
 public:
  struct Summand {
    Integer coefficient;
    std::vector<Term> factors;    ///< None for the constant.
    std::optional<Term> written;  ///< Without its sign; forgotten when the coefficient changes.
    bool is_merged = false;

    bool is_constant() const { return factors.empty(); }
    bool is_like(const Summand& other) const;
    void set(Integer value);
  };

  Sum(const Numbers& numbers, const Term& term);

  std::vector<Summand> summands;

  Summand* find_like(const Summand& summand);
  /// Whether all that is left is a constant.
  bool is_constant() const;
  bool has_merged() const;
  /// Whether a numeral other than 0 and 1 was met.
  bool has_numeral() const { return has_numeral_; }
  /// Whether one product had several literals.
  bool has_folded() const { return has_folded_; }

  /// With the merged summands first. A constant that was written with `Suc` alone stays so.
  Term term() const;

 private:
  void add(const Term& term, int sign);
  void add(Summand summand);
  /// Returns how many literals it met.
  std::size_t multiply(Summand& product, const Term& factor);
  Term magnitude(const Summand& summand) const;

  const Numbers& numbers_;
  bool has_numeral_ = false;
  bool has_folded_ = false;
  bool has_literal_summand_ = false;
};

}  // namespace scholium
