#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "tactics/arith/binary.hpp"
#include "tactics/arith/law_names.hpp"
#include "tactics/logic/sorts.hpp"

namespace scholium {

/// An operation belongs to the type of its result, and a relation to that of its arguments.
enum class Op : std::uint8_t {
  Zero,
  One,
  Numeral,
  Plus,
  Times,
  Suc,
  LessEq,
  Less,
  Minus,
  Negate,
  OfNat,
  Power,
  Div,
  Mod,
  Min,
  Max,
  Abs,
  Sgn,
  ToNat,
  Dvd,
  PredNumeral,
  Other
};
constexpr std::size_t kOperationCount = static_cast<std::size_t>(Op::Other);

/// The operations and laws that the library has handed to the arithmetic procedures, for whatever types.
struct ArithLibrary {
  struct Rule {
    Type subject;  ///< The one type that it serves, or a variable with the sort of those.
    Thm theorem;
  };

  /// Null before the library has set arithmetic up.
  static const std::shared_ptr<const ArithLibrary>& of(const Theory& theory);
  /// Takes note of the operations and laws that the library has by now.
  [[nodiscard]] static Theory set_up(const Theory& theory);
  explicit ArithLibrary(const Datum& stored);

  BinaryDigits digits;
  Type nat;
  std::optional<Type> integer;
  std::vector<std::optional<Constant>> operations;  ///< By `Op`.
  std::vector<std::vector<Rule>> laws;              ///< By `LawId`. The first that fits a type counts.
  /// Rules for atoms, as in `ArithRules`, that would only repeat what is known better of nat and int.
  std::vector<Thm> dense_rules;
};

}  // namespace scholium
