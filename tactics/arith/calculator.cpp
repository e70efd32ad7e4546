#include "tactics/arith/calculator.hpp"

#include <algorithm>
#include <cstddef>

#include "tactics/logic/conv.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// Sums and products on the type num, which serve the numerals of every type.
class DigitArithmetic {
 public:
  explicit DigitArithmetic(const Numbers& nat) : nat_(nat) {}

  /// ⊢ a + One = c
  Thm successor(const Term& a) const {
    checkpoint();
    if (is_top(a)) return nat_[LawId::SucOne]({});
    if (!is_odd(a)) return nat_[LawId::SucEven]({}, {a.argument()});
    return nat_[LawId::SucOdd]({successor(a.argument())});
  }

  /// ⊢ a + b = c
  Thm add(const Term& a, const Term& b) const {
    checkpoint();
    if (is_top(b)) return successor(a);
    if (is_top(a)) return nat_[LawId::AddTop]({successor(b)});
    if (is_odd(a) && is_odd(b)) return nat_[LawId::Add11]({add_with_carry(a.argument(), b.argument())});
    const LawId law = is_odd(a) ? LawId::Add10 : is_odd(b) ? LawId::Add01 : LawId::Add00;
    return nat_[law]({add(a.argument(), b.argument())});
  }

  /// ⊢ a * b = c, at the cost of one addition for each 1 in a.
  Thm multiply(const Term& a, const Term& b) const {
    checkpoint();
    if (is_top(a)) return nat_[LawId::MultTop]({}, {b});
    const Thm half = multiply(a.argument(), b);
    if (!is_odd(a)) return nat_[LawId::MultEven]({half});
    return nat_[LawId::MultOdd]({half, add(nat_.digits().bit0(rhs(half)), b)});
  }

  std::size_t count_ones(const Term& a) const {
    std::size_t count = 1;
    for (const Term* rest = &a; !is_top(*rest); rest = &rest->argument()) count += is_odd(*rest) ? 1 : 0;
    return count;
  }

 private:
  /// ⊢ a + b + One = c
  Thm add_with_carry(const Term& a, const Term& b) const {
    checkpoint();
    if (is_top(a) || is_top(b)) {
      const Thm sum = add(a, b);
      return nat_[LawId::CarryTop]({sum, successor(rhs(sum))});
    }
    if (!is_odd(a) && !is_odd(b)) return nat_[LawId::Carry00]({add(a.argument(), b.argument())});
    const LawId law = !is_odd(a) ? LawId::Carry01 : !is_odd(b) ? LawId::Carry10 : LawId::Carry11;
    return nat_[law]({add_with_carry(a.argument(), b.argument())});
  }

  static bool is_top(const Term& a) { return !a.is_application(); }
  bool is_odd(const Term& a) const { return a.function() == nat_.digits().bit1; }

  const Numbers& nat_;
};

}  // namespace

Thm Calculator::add(const Term& a, const Term& b) const {
  const Op left = numbers_.op_of(a), right = numbers_.op_of(b);
  if (left == Op::Zero) return numbers_[LawId::AddZeroLeft]({}, {b});
  if (right == Op::Zero) return numbers_[LawId::AddZeroRight]({}, {a});
  if (left != Op::Negate && right != Op::Negate) return add_positive(a, b);
  if (left == right) return numbers_[LawId::AddNegatives]({add_positive(b.argument(), a.argument())});
  const Integer sum = *numbers_.value_of(a) + *numbers_.value_of(b);
  const Term size = numbers_.literal(abs(sum));
  if (right == Op::Negate) {
    if (sum >= 0) return numbers_[LawId::AddSmallNegative]({add(size, b.argument())});
    return numbers_[LawId::AddLargeNegative]({add(size, a)});
  }
  if (sum >= 0) return numbers_[LawId::AddToSmallNegative]({add(a.argument(), size)});
  return numbers_[LawId::AddToLargeNegative]({add(b, size)});
}

Thm Calculator::add_positive(const Term& a, const Term& b) const {
  const DigitArithmetic digits(nat_);
  if (a.is_constant() && b.is_constant()) return numbers_[LawId::OnePlusOne]({});
  if (a.is_constant()) return numbers_[LawId::OnePlus]({digits.successor(b.argument())});
  if (b.is_constant()) return numbers_[LawId::PlusOne]({digits.successor(a.argument())});
  return numbers_[LawId::AddNumerals]({digits.add(a.argument(), b.argument())});
}

Thm Calculator::negate(const Term& a) const {
  if (is_negative(a)) return numbers_[LawId::NegateNegative]({}, {a.argument()});
  return a == numbers_[Op::Zero] ? numbers_[LawId::NegateZero]({}) : Thm::refl(numbers_[Op::Negate](a));
}

Thm Calculator::subtract(const Term& a, const Term& b) const {
  const Thm opposite = negate(b);
  const Thm as_sum = numbers_[LawId::MinusAsSum]({}, {a, b});
  return Thm::trans(Thm::trans(as_sum, cong_argument(rhs(as_sum).function(), opposite)), add(a, rhs(opposite)));
}

Thm Calculator::multiply(const Term& a, const Term& b) const {
  const Op left = numbers_.op_of(a), right = numbers_.op_of(b);
  if (left == Op::One) return numbers_[LawId::MultOneLeft]({}, {b});
  if (right == Op::One) return numbers_[LawId::MultOneRight]({}, {a});
  if (left == Op::Zero) return numbers_[LawId::MultZeroLeft]({}, {b});
  if (right == Op::Zero) return numbers_[LawId::MultZeroRight]({}, {a});
  if (left != Op::Negate && right != Op::Negate) return multiply_positive(a, b);
  if (left == right) return numbers_[LawId::MultNegatives]({multiply(a.argument(), b.argument())});
  if (left == Op::Negate) return numbers_[LawId::MultNegativeLeft]({multiply(a.argument(), b)});
  return numbers_[LawId::MultNegativeRight]({multiply(a, b.argument())});
}

Thm Calculator::multiply_positive(const Term& a, const Term& b) const {
  const DigitArithmetic digits(nat_);
  if (digits.count_ones(a.argument()) <= digits.count_ones(b.argument())) {
    return numbers_[LawId::MultNumerals]({digits.multiply(a.argument(), b.argument())});
  }
  return numbers_[LawId::MultNumeralsSwapped]({digits.multiply(b.argument(), a.argument())});
}

Thm Calculator::power(const Term& a, const Integer& n) const {
  checkpoint();
  if (n <= 1) return numbers_[n == 0 ? LawId::PowerZero : LawId::PowerOne]({}, {a});
  const Thm split = split_power(a, n);
  const Term& product = rhs(split);
  const Thm right = power(a, *nat_.value_of(product.right().right()));
  const Thm left = product.left() == product.right() ? right : power(a, 1);
  return Thm::trans(Thm::trans(split, *cong_binary(product, left, right)), multiply(rhs(left), rhs(right)));
}

Thm Calculator::split_power(const Term& a, const Integer& n) const {
  const Integer part = n % 2 == 0 ? Integer(n / 2) : Integer(1);
  return numbers_[LawId::PowerSum]({Calculator(nat_, nat_).add(nat_.literal(part), nat_.literal(n - part))}, {a});
}

Thm Calculator::embed(const Term& natural) const {
  if (natural.is_application()) return numbers_[LawId::EmbedNumeral]({}, {natural.argument()});
  return numbers_[natural == nat_[Op::Zero] ? LawId::EmbedZero : LawId::EmbedOne]({});
}

Thm Calculator::embed_relation(LawId law, const Thm& relation, const Integer& a, const Integer& b) const {
  return numbers_[law]({relation, embed(nat_.literal(a)), embed(nat_.literal(b))});
}

Thm Calculator::nonnegative(const Integer& a) const {
  if (numbers_.is_natural()) return nat_[LawId::Nonnegative]({}, {nat_.literal(a)});
  return numbers_[LawId::EmbeddedNonnegative]({embed(nat_.literal(a))});
}

Thm Calculator::less_eq(const Integer& a, const Integer& b) const {
  const Integer difference = b - a;
  return numbers_[LawId::LeByDifference](
      {add(numbers_.literal(a), numbers_.literal(difference)), nonnegative(difference)});
}

Thm Calculator::less(const Integer& a, const Integer& b) const {
  if (!numbers_.has(LawId::LessBySuccessor)) {
    return embed_relation(LawId::EmbeddedLess, Calculator(nat_, nat_).less(a, b), a, b);
  }
  return numbers_[LawId::LessBySuccessor]({add(numbers_.literal(a), numbers_[Op::One]), less_eq(a + 1, b)});
}

Thm Calculator::distinct(const Integer& a, const Integer& b) const {
  if (numbers_.knows(Op::Less)) {
    return a < b ? numbers_[LawId::LessNotEqual]({less(a, b)}) : numbers_[LawId::GreaterNotEqual]({less(b, a)});
  }
  const Integer shift = -std::min(a, b);
  if (shift <= 0) return embed_relation(LawId::EmbeddedDistinct, Calculator(nat_, nat_).distinct(a, b), a, b);
  const auto shifted = [&](const Integer& value) { return add(numbers_.literal(value), numbers_.literal(shift)); };
  return numbers_[LawId::DistinctSums]({shifted(a), shifted(b), distinct(a + shift, b + shift)});
}

}  // namespace scholium
