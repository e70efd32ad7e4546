#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "tactics/theory/theory.hpp"

// Numerals as terms, of any type in the class:
//
//   0, 1     the class operations zero and one
//   2, 3, …  `numeral` applied to a binary number of type num, whose lowest digit is outermost:
//            6 is numeral (num.Bit0 (num.Bit1 num.One))
//
// A negative integer is uminus applied to a numeral.

namespace scholium {

/// No numeral has more binary digits.
constexpr std::size_t kMaxNumeralBits = 100'000;

/// Whether `type` is in the class `numeral`.
bool is_number_type(const Theory& theory, Type type);

/// The numeral of `type` that `digits` spell: in decimal, or after 0x or 0b. A `ProofError` if they spell
/// none, if it is too large, or if the theory has no such numeral.
Term make_numeral(const Theory& theory, Type type, std::string_view digits);
Term make_nat_numeral(const Theory& theory, std::size_t value);

/// The decimal digits from which `make_numeral` makes exactly `term`, if there are any.
std::optional<std::string> numeral_digits(const Theory& theory, const Term& term);

}  // namespace scholium
