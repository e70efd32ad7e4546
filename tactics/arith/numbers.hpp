#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tactics/arith/binary.hpp"
#include "tactics/arith/law.hpp"

// What the arithmetic procedures know of the library: the operations and laws of nat and of int.

namespace scholium {

/// An operation belongs to the type of its first argument.
enum class Op : std::uint8_t {
  Zero,
  One,
  Numeral,
  PredNumeral,
  Suc,
  Plus,
  Minus,
  Negate,
  Times,
  Power,
  Div,
  Mod,
  Min,
  Max,
  Abs,
  Sgn,
  ToInt,
  ToNat,
  Dvd,
  LessEq,
  Less,
  Other
};

/// Each is the lemma `nat_arith.NAME` or `int_arith.NAME`, under the name that numbers.cpp gives it.
enum class LawId : std::uint8_t {
  // Binary digits, on nat alone.
  SucOne,
  SucEven,
  SucOdd,
  OnePlusOne,
  OnePlus,
  AddTopLeft,
  AddTopRight,
  Add00,
  Add01,
  Add10,
  Add11,
  CarryTop,
  Carry00,
  Carry01,
  Carry10,
  Carry11,
  MultTop,
  MultEven,
  MultOdd,
  MinusExact,
  MinusTruncated,
  Predecessor,
  SucAsSum,
  // Signs and the embedding of nat, on int alone.
  EmbedZero,
  EmbedOne,
  EmbedNumeral,
  EmbedSum,
  EmbedProduct,
  EmbedLe,
  AddEmbedded,
  MultEmbedded,
  AddNegatives,
  AddSmallNegative,
  AddLargeNegative,
  MultNegative,
  MultNegatives,
  MinusAsSum,
  NegateAsProduct,
  // Polynomials.
  AddZeroLeft,
  AddZeroRight,
  AddSwap,
  MultZeroLeft,
  MultZeroRight,
  MultOneLeft,
  MultOneRight,
  MultSwap,
  AtomForm,
  LiteralForm,
  SumLeft,
  SumRight,
  SumBoth,
  SumCancel,
  FactorLeft,
  FactorRight,
  ScaleSum,
  ProductSum,
  PowerZero,
  PowerOne,
  PowerSum,
  // Order and division.
  Nonnegative,
  LeByDifference,
  LessBySuccessor,
  NotLe,
  NotLess,
  LessNotEqual,
  GreaterNotEqual,
  DivUnique,
  ModUnique,
  // Certificates.
  EqualLe,
  ScaleLe,
  AddLe,
  Round,
  Absurd,
  Trichotomy,
  // Cancellation.
  CancelEqual,
  CancelLe,
  CancelLess,
  CancelMinus
};

/// nat or int.
class Numbers {
 public:
  explicit Numbers(const Datum& stored);

  Type type() const { return type_; }
  bool is_signed() const { return is_signed_; }
  const BinaryDigits& digits() const { return digits_; }

  /// The operation of this type at the head of `term`.
  Op op_of(const Term& term) const;
  /// A `ProofError` if the theory lacks it.
  const Term& operator[](Op op) const;
  const Law& operator[](LawId id) const;
  Term sum(const Term& a, const Term& b) const { return (*this)[Op::Plus](a)(b); }
  Term product(const Term& a, const Term& b) const { return (*this)[Op::Times](a)(b); }

  /// A numeral, or the negation of a positive one.
  Term literal(const Integer& value) const;
  /// The inverse of `literal`.
  std::optional<Integer> value_of(const Term& term) const;

 private:
  Type type_;
  bool is_signed_;
  BinaryDigits digits_;
  std::vector<std::optional<Term>> operations_;
  std::vector<std::optional<Law>> laws_;
};

class Arithmetic {
 public:
  /// Null before the library has set arithmetic up. Valid as long as the theory's tables.
  static const Arithmetic* of(const Theory& theory);
  /// Takes note of the operations and laws that the library has by now.
  [[nodiscard]] static Theory set_up(const Theory& theory);
  explicit Arithmetic(const Datum& stored);

  const Numbers& nat() const { return types_.front(); }
  const Numbers& integer() const { return types_.at(1); }
  /// Null if it is neither nat nor int.
  const Numbers* numbers(Type type) const;
  /// The operation at the head of `term`, of whichever type.
  Op op_of(const Term& term) const;
  /// The type at which `term` compares two numbers by =, ≤ or <; null if it does not.
  const Numbers* compared_in(const Term& term) const;

 private:
  std::vector<Numbers> types_;
};

}  // namespace scholium
