#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tactics/arith/binary.hpp"

namespace scholium {

using VariableId = std::uint32_t;

/// An integer for each variable.
using Model = std::vector<Integer>;

/// c₁x₁ + … + cₙxₙ + constant
struct LinearForm {
  struct Summand {
    VariableId variable;
    Integer coefficient;
    bool operator==(const Summand&) const = default;
  };
  std::vector<Summand> summands;  ///< By ascending variable; no coefficient is 0.
  Integer constant;

  static LinearForm variable(VariableId variable) { return {{{variable, 1}}, 0}; }
  bool operator==(const LinearForm&) const = default;
  bool is_constant() const { return summands.empty(); }
  /// Null if the variable does not occur.
  const Integer* coefficient(VariableId variable) const;
  /// The greatest common divisor of the coefficients.
  Integer content() const;
  /// Divides the coefficients, exactly, and the constant, rounding down.
  void divide(const Integer& divisor);
  Integer value(const Model& model) const;
};

/// a·p + b·q
LinearForm combine(const Integer& a, const LinearForm& p, const Integer& b, const LinearForm& q);

/// Rounding towards -∞, as `div` does.
Integer floor_quotient(const Integer& dividend, const Integer& divisor);

/// form ≥ 0, form = 0, or form > 0
struct Constraint {
  LinearForm form;
  bool is_equation = false;
  bool is_strict = false;  ///< Only if it is dense.
  bool is_dense = false;   ///< Whether it is stated at a type other than nat and int.

  /// For one that is not dense.
  bool holds_in(const Model& model) const;
};

}  // namespace scholium
