#pragma once

#include "tactics/arith/numbers.hpp"

namespace scholium {

/// Proves facts about literals of one type, digit by digit. The arguments are literals, and so are the
/// right sides of the results.
class Calculator {
 public:
  Calculator(const Arithmetic& arithmetic, const Numbers& numbers) : nat_(arithmetic.nat()), numbers_(numbers) {}

  /// ⊢ a + b = c
  Thm add(const Term& a, const Term& b) const;
  /// ⊢ a * b = c
  Thm multiply(const Term& a, const Term& b) const;
  /// ⊢ int n = c, for a literal n of type nat, by a calculator for int.
  Thm embed(const Term& natural) const;

  // Each of these is asked only for what is true.
  Thm nonnegative(const Integer& a) const;                ///< ⊢ 0 ≤ a
  Thm less_eq(const Integer& a, const Integer& b) const;  ///< ⊢ a ≤ b
  Thm less(const Integer& a, const Integer& b) const;     ///< ⊢ a < b

 private:
  Thm add_signed(const Term& a, const Term& b) const;
  Thm multiply_signed(const Term& a, const Term& b) const;
  /// Carries `⊢ m op n = k` over from nat by `law`.
  Thm embed_equation(LawId law, const Thm& equation) const;
  /// The literal of type nat with the digits of a positive one of type int.
  Term to_nat(const Term& positive) const;
  bool is_negative(const Term& literal) const { return numbers_.op_of(literal) == Op::Negate; }

  const Numbers& nat_;
  const Numbers& numbers_;
};

}  // namespace scholium
