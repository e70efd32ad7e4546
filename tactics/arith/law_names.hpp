#pragma once

#include <cstddef>
#include <cstdint>

namespace scholium {

/// Each is the library's fact `arith_law.NAME`, which serves the types of its sort, or else `nat_arith.NAME` or
/// `int_arith.NAME`.
enum class LawId : std::uint8_t {
  // Binary digits, on the type num.
  SucOne,
  SucEven,
  SucOdd,
  AddTop,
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
  // Literals.
  OnePlusOne,
  OnePlus,
  PlusOne,
  AddNumerals,
  MultNumerals,
  MultNumeralsSwapped,
  MinusExact,
  DistinctSums,
  // On nat alone.
  MinusTruncated,
  Predecessor,
  SucAsSum,
  Nonnegative,
  // The embedding of nat.
  EmbedZero,
  EmbedOne,
  EmbedNumeral,
  EmbedSum,
  EmbedProduct,
  EmbedLe,
  EmbeddedDistinct,
  EmbeddedLess,
  EmbeddedNonnegative,
  // Signs.
  AddNegatives,
  AddSmallNegative,
  AddLargeNegative,
  AddToSmallNegative,
  AddToLargeNegative,
  MultNegativeLeft,
  MultNegativeRight,
  MultNegatives,
  NegateZero,
  NegateNegative,
  MinusAsSum,
  NegateAsProduct,
  // Polynomials.
  AddZeroLeft,
  AddZeroRight,
  MultZeroLeft,
  MultZeroRight,
  MultOneLeft,
  MultOneRight,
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
  LessLe,
  ScaleLe,
  ScaleLess,
  AddLe,
  AddLess,
  ReflectLe,
  ReflectLess,
  Round,
  Absurd,
  Trichotomy,
  // Cancellation.
  CancelSummands,
  CancelEqual,
  CancelLe,
  CancelLess,
  CancelMinus
};
constexpr std::size_t kLawCount = static_cast<std::size_t>(LawId::CancelMinus) + 1;

const char* law_name(LawId id);

}  // namespace scholium
