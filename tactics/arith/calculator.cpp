#include "tactics/arith/calculator.hpp"

#include <cstddef>

#include "tactics/logic/conv.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// Sums and products of positive natural numbers. The arguments a and b have type num, and N is `numeral`.
class DigitArithmetic {
 public:
  explicit DigitArithmetic(const Numbers& nat) : nat_(nat) {}

  /// ⊢ Suc (N a) = N c
  Thm successor(const Term& a) const {
    checkpoint();
    if (is_top(a)) return nat_[LawId::SucOne]({});
    if (!is_odd(a)) return nat_[LawId::SucEven]({}, {a.argument()});
    return nat_[LawId::SucOdd]({successor(a.argument())});
  }

  /// ⊢ N a + N b = N c
  Thm add(const Term& a, const Term& b) const {
    checkpoint();
    if (is_top(a)) return nat_[LawId::AddTopLeft]({successor(b)});
    if (is_top(b)) return nat_[LawId::AddTopRight]({successor(a)});
    if (is_odd(a) && is_odd(b)) return nat_[LawId::Add11]({add_with_carry(a.argument(), b.argument())});
    const LawId law = is_odd(a) ? LawId::Add10 : is_odd(b) ? LawId::Add01 : LawId::Add00;
    return nat_[law]({add(a.argument(), b.argument())});
  }

  /// ⊢ N a * N b = N c, at the cost of one addition for each 1 in a.
  Thm multiply(const Term& a, const Term& b) const {
    checkpoint();
    if (is_top(a)) return nat_[LawId::MultTop]({}, {nat_[Op::Numeral](b)});
    const Thm half = multiply(a.argument(), b);
    if (!is_odd(a)) return nat_[LawId::MultEven]({half});
    return nat_[LawId::MultOdd]({half, add(nat_.digits().bit0(rhs(half).argument()), b)});
  }

  std::size_t count_ones(const Term& a) const {
    std::size_t count = 1;
    for (const Term* rest = &a; !is_top(*rest); rest = &rest->argument()) count += is_odd(*rest) ? 1 : 0;
    return count;
  }

 private:
  /// ⊢ Suc (N a + N b) = N c
  Thm add_with_carry(const Term& a, const Term& b) const {
    checkpoint();
    if (is_top(a) || is_top(b)) {
      const Thm sum = add(a, b);
      return nat_[LawId::CarryTop]({sum, successor(rhs(sum).argument())});
    }
    if (!is_odd(a) && !is_odd(b)) return nat_[LawId::Carry00]({add(a.argument(), b.argument())});
    const LawId law = !is_odd(a) ? LawId::Carry01 : !is_odd(b) ? LawId::Carry10 : LawId::Carry11;
    return nat_[law]({add_with_carry(a.argument(), b.argument())});
  }

  static bool is_top(const Term& a) { return !a.is_application(); }
  bool is_odd(const Term& a) const { return a.function() == nat_.digits().bit1; }

  const Numbers& nat_;
};

Thm add_positive(const Numbers& nat, const Term& a, const Term& b) {
  const DigitArithmetic digits(nat);
  const Term& one = nat[Op::One];
  if (a == one && b == one) return nat[LawId::OnePlusOne]({});
  if (a == one) return nat[LawId::OnePlus]({digits.successor(b.argument())});
  if (b == one) return nat[LawId::AddSwap]({add_positive(nat, b, a)});
  return digits.add(a.argument(), b.argument());
}

Thm multiply_numerals(const Numbers& nat, const Term& a, const Term& b) {
  const DigitArithmetic digits(nat);
  if (digits.count_ones(a.argument()) <= digits.count_ones(b.argument())) {
    return digits.multiply(a.argument(), b.argument());
  }
  return nat[LawId::MultSwap]({digits.multiply(b.argument(), a.argument())});
}

}  // namespace

Thm Calculator::add(const Term& a, const Term& b) const {
  if (a == numbers_[Op::Zero]) return numbers_[LawId::AddZeroLeft]({}, {b});
  if (b == numbers_[Op::Zero]) return numbers_[LawId::AddZeroRight]({}, {a});
  return numbers_.is_signed() ? add_signed(a, b) : add_positive(nat_, a, b);
}

Thm Calculator::add_signed(const Term& a, const Term& b) const {
  if (!is_negative(a) && !is_negative(b)) {
    return embed_equation(LawId::AddEmbedded, add_positive(nat_, to_nat(a), to_nat(b)));
  }
  if (!is_negative(b)) return numbers_[LawId::AddSwap]({add_signed(b, a)});
  if (is_negative(a)) return numbers_[LawId::AddNegatives]({add(a.argument(), b.argument())});
  const Integer sum = *numbers_.value_of(a) + *numbers_.value_of(b);
  if (sum >= 0) return numbers_[LawId::AddSmallNegative]({add(numbers_.literal(sum), b.argument())});
  return numbers_[LawId::AddLargeNegative]({add(a, numbers_.literal(-sum))});
}

Thm Calculator::multiply(const Term& a, const Term& b) const {
  if (a == numbers_[Op::One]) return numbers_[LawId::MultOneLeft]({}, {b});
  if (b == numbers_[Op::One]) return numbers_[LawId::MultOneRight]({}, {a});
  if (a == numbers_[Op::Zero]) return numbers_[LawId::MultZeroLeft]({}, {b});
  if (b == numbers_[Op::Zero]) return numbers_[LawId::MultZeroRight]({}, {a});
  return numbers_.is_signed() ? multiply_signed(a, b) : multiply_numerals(nat_, a, b);
}

Thm Calculator::multiply_signed(const Term& a, const Term& b) const {
  if (!is_negative(a) && !is_negative(b)) {
    return embed_equation(LawId::MultEmbedded, multiply_numerals(nat_, to_nat(a), to_nat(b)));
  }
  if (!is_negative(a)) return numbers_[LawId::MultSwap]({multiply_signed(b, a)});
  if (is_negative(b)) return numbers_[LawId::MultNegatives]({multiply(a.argument(), b.argument())});
  return numbers_[LawId::MultNegative]({multiply(a.argument(), b)});
}

Thm Calculator::embed(const Term& natural) const {
  if (natural.is_application()) return numbers_[LawId::EmbedNumeral]({}, {natural.argument()});
  return numbers_[natural == nat_[Op::Zero] ? LawId::EmbedZero : LawId::EmbedOne]({});
}

Thm Calculator::embed_equation(LawId law, const Thm& equation) const {
  const Term& operation = lhs(equation);
  return numbers_[law]({equation, embed(operation.left()), embed(operation.right()), embed(rhs(equation))});
}

Term Calculator::to_nat(const Term& positive) const {
  return positive.is_application() ? nat_[Op::Numeral](positive.argument()) : nat_[Op::One];
}

Thm Calculator::nonnegative(const Integer& a) const {
  const Law& law = numbers_[LawId::Nonnegative];
  return numbers_.is_signed() ? law({embed(nat_.literal(a))}) : law({}, {nat_.literal(a)});
}

Thm Calculator::less_eq(const Integer& a, const Integer& b) const {
  const Integer difference = b - a;
  return numbers_[LawId::LeByDifference](
      {add(numbers_.literal(a), numbers_.literal(difference)), nonnegative(difference)});
}

Thm Calculator::less(const Integer& a, const Integer& b) const {
  return numbers_[LawId::LessBySuccessor]({add(numbers_.literal(a), numbers_[Op::One]), less_eq(a + 1, b)});
}

}  // namespace scholium
