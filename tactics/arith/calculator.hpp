#pragma once

#include "tactics/arith/numbers.hpp"

namespace scholium {

/// Proves facts about literals of one type, digit by digit. The arguments are literals, and so are the
/// right sides of the results.
class Calculator {
 public:
  Calculator(const Arithmetic& arithmetic, const Numbers& numbers) : Calculator(arithmetic.nat(), numbers) {}

  /// ⊢ a + b = c
  Thm add(const Term& a, const Term& b) const;
  /// ⊢ - a = c, on a signed type.
  Thm negate(const Term& a) const;
  /// ⊢ a - b = c, on a signed type.
  Thm subtract(const Term& a, const Term& b) const;
  /// ⊢ a * b = c
  Thm multiply(const Term& a, const Term& b) const;
  /// ⊢ a ^ n = c
  Thm power(const Term& a, const Integer& n) const;
  /// ⊢ a ^ n = a ^ i * a ^ j for any term a, where i is half of n, or 1 if that is odd.
  Thm split_power(const Term& a, const Integer& n) const;
  /// ⊢ of_nat n = c, for a literal n of type nat.
  Thm embed(const Term& natural) const;

  // Each of these is asked only for what is true.
  Thm nonnegative(const Integer& a) const;                 ///< ⊢ 0 ≤ a
  Thm less_eq(const Integer& a, const Integer& b) const;   ///< ⊢ a ≤ b
  Thm less(const Integer& a, const Integer& b) const;      ///< ⊢ a < b
  Thm distinct(const Integer& a, const Integer& b) const;  ///< ⊢ a ≠ b, on a type of characteristic 0

 private:
  Calculator(const Numbers& nat, const Numbers& numbers) : nat_(nat), numbers_(numbers) {}

  Thm add_positive(const Term& a, const Term& b) const;
  Thm multiply_positive(const Term& a, const Term& b) const;
  /// Carries `relation`, which holds between a and b on nat, over by `law`.
  Thm embed_relation(LawId law, const Thm& relation, const Integer& a, const Integer& b) const;
  bool is_negative(const Term& literal) const { return numbers_.op_of(literal) == Op::Negate; }

  const Numbers& nat_;
  const Numbers& numbers_;
};

}  // namespace scholium
