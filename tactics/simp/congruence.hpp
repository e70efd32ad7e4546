#pragma once

#include <cstddef>
#include <cstdint>

#include "tactics/logic/connectives.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium::rewriting {

/// Says which parts of `c a₁ … aₙ` are simplified, and under what assumptions:
///
///     ⟦A = B; ⋀x. x ∈ B ⟹ P x = Q x⟧ ⟹ Ball A P = Ball B Q
struct CongRule {
  /// The first two need no instance of the rule.
  enum class Shape : std::uint8_t {
    Selective,    ///< It only picks the arguments that are simplified.
    Implication,  ///< The usual one for ⟶.
    General,
  };

  /// A `ProofError` if the fact is no congruence rule.
  static CongRule make(const Fact& fact);
  Datum encode() const;
  static CongRule decode(const Datum& datum);

  const Term& left() const { return conclusion_of(thm.conclusion()).left(); }

  Thm thm;
  Name head;
  std::size_t arity;
  Shape shape;
  std::uint32_t selected;  ///< If selective, a bit for each simplified argument, the lowest for the last.
};

}  // namespace scholium::rewriting
