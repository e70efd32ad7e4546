#pragma once

#include <gmpxx.h>

#include <optional>

#include "tactics/theory/theory.hpp"

namespace scholium {

using Integer = mpz_class;

/// The constructors of the type num, whose values are the positive binary numbers.
struct BinaryDigits {
  Term one, bit0, bit1;

  static std::optional<BinaryDigits> find(const Theory& theory);
  /// A `ProofError` if `positive` has more than `kMaxNumeralBits` digits.
  Term encode(const Integer& positive) const;
  std::optional<Integer> decode(const Term& binary) const;
};

/// The library's constant of that name, at its own type.
std::optional<Term> find_library_term(const Theory& theory, Name name);

}  // namespace scholium
