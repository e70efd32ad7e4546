#include "tactics/arith/evaluate.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/arith/linear_arithmetic.hpp"
#include "tactics/arith/linear_form.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/arith/ring.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium {
namespace {

std::optional<Integer> value_under_sucs(const Arithmetic& arithmetic, const Term& term) {
  const Numbers* numbers = arithmetic.numbers(term.type());
  if (numbers == nullptr) return std::nullopt;
  unsigned long sucs = 0;
  const Term* rest = &term;
  for (; numbers->op_of(*rest) == Op::Suc; rest = &rest->argument()) ++sucs;
  std::optional<Integer> value = numbers->value_of(*rest);
  if (value) *value += sucs;
  return value;
}

std::optional<Integer> power(const Integer& base, const Integer& exponent) {
  if (abs(base) <= 1) return exponent == 0 ? Integer(1) : exponent % 2 == 0 ? Integer(abs(base)) : base;
  if (exponent * (mpz_sizeinbase(base.get_mpz_t(), 2) - 1) >= kMaxNumeralBits) return std::nullopt;
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent.get_ui());
  return result;
}

Integer quotient(const Integer& a, const Integer& b) { return b == 0 ? Integer() : floor_quotient(a, b); }

/// The argument of a unary operation is b. On nat, a negative result is still to be truncated.
std::optional<Integer> compute(Op op, const Integer& a, const Integer& b) {
  switch (op) {
    case Op::Suc: return b + 1;
    case Op::Plus: return a + b;
    case Op::Minus: return a - b;
    case Op::Negate: return -b;
    case Op::Times: return a * b;
    case Op::Power: return power(a, b);
    case Op::Div: return quotient(a, b);
    case Op::Mod: return a - b * quotient(a, b);
    case Op::Min: return std::min(a, b);
    case Op::Max: return std::max(a, b);
    case Op::Abs: return abs(b);
    case Op::Sgn: return sgn(b);
    case Op::ToInt:
    case Op::ToNat: return b;
    default: return std::nullopt;
  }
}

/// One operation on the values a and b.
class Evaluation {
 public:
  Evaluation(const Theory& theory, const Arithmetic& arithmetic, const Numbers& operands, Integer a, Integer b)
      : theory_(theory),
        arithmetic_(arithmetic),
        numbers_(operands),
        calculator_(arithmetic, operands),
        a_(std::move(a)),
        b_(std::move(b)) {}

  Rewritten of(const Term& term) const {
    const Op op = numbers_.op_of(term);
    if (op == Op::Dvd) return divisibility(term);
    if (term.type() == Type::boolean()) return from_literals(term, comparison(op));
    std::optional<Integer> value = compute(op, a_, b_);
    if (!value || mpz_sizeinbase(value->get_mpz_t(), 2) > kMaxNumeralBits) return std::nullopt;
    const Numbers& range = *arithmetic_.numbers(term.type());
    const Term result = range.literal(range.is_signed() || *value > 0 ? *value : Integer());
    if (const Rewritten direct = by_law(op, result)) return from_literals(term, *direct);
    if (op == Op::Suc || op == Op::Minus || op == Op::Negate || op == Op::Power || op == Op::ToInt) {
      const Rewritten exponent = op == Op::Power ? cong(term, std::nullopt, to_literal(term.right())) : std::nullopt;
      return chain(exponent, by_ring(result_of(term, exponent), result));
    }
    return prove_linear(theory_, Term::equation(term, result));
  }

 private:
  Term left() const { return numbers_.literal(a_); }
  Term right() const { return numbers_.literal(b_); }

  Thm by_ring(const Term& term, const Term& literal) const {
    const TermSet none;
    return RingNormalizer(arithmetic_, none).prove_equal(term, literal);
  }

  Rewritten to_literal(const Term& operand) const {
    const Numbers& nat = arithmetic_.nat();
    if (nat.op_of(operand) != Op::Suc) return std::nullopt;
    return by_ring(operand, nat.literal(*value_under_sucs(arithmetic_, operand)));
  }

  /// Carries a result for literal arguments over to `term`, whose arguments may have Sucs.
  Rewritten from_literals(const Term& term, const Thm& equation) const {
    return chain(cong_binary(term, to_literal(term.left()), to_literal(term.right())), equation);
  }

  Rewritten by_law(Op op, const Term& result) const {
    if (op == Op::Plus) return calculator_.add(left(), right());
    if (op == Op::Times) return calculator_.multiply(left(), right());
    if (op == Op::Minus && !numbers_.is_signed()) {
      if (a_ < b_) return numbers_[LawId::MinusTruncated]({calculator_.less_eq(a_, b_)});
      return numbers_[LawId::MinusExact]({calculator_.add(right(), result)});
    }
    if ((op != Op::Div && op != Op::Mod) || b_ <= 0) return std::nullopt;
    const Integer whole = quotient(a_, b_);
    const Integer remainder = a_ - b_ * whole;
    const Thm product = calculator_.multiply(right(), numbers_.literal(whole));
    return numbers_[op == Op::Div ? LawId::DivUnique : LawId::ModUnique](
        {product, calculator_.add(rhs(product), numbers_.literal(remainder)), calculator_.nonnegative(remainder),
         calculator_.less(remainder, b_)});
  }

  /// Any operation but ≤ and < is equality.
  Thm comparison(Op op) const {
    const auto refuted = [&](LawId law, const Thm& reason) { return eq_false_intro(numbers_[law]({reason})); };
    if (op == Op::LessEq) {
      return a_ <= b_ ? eq_true_intro(calculator_.less_eq(a_, b_)) : refuted(LawId::NotLe, calculator_.less(b_, a_));
    }
    if (op == Op::Less) {
      return a_ < b_ ? eq_true_intro(calculator_.less(a_, b_)) : refuted(LawId::NotLess, calculator_.less_eq(b_, a_));
    }
    if (a_ == b_) return eq_true_intro(Thm::refl(left()));
    return a_ < b_ ? refuted(LawId::LessNotEqual, calculator_.less(a_, b_))
                   : refuted(LawId::GreaterNotEqual, calculator_.less(b_, a_));
  }

  Rewritten divisibility(const Term& term) const {
    const bool divides = b_ == a_ * quotient(b_, a_);
    const std::optional<Thm> fact = prove_linear(theory_, divides ? term : make_not(term));
    if (!fact) return std::nullopt;
    return divides ? eq_true_intro(*fact) : eq_false_intro(*fact);
  }

  const Theory& theory_;
  const Arithmetic& arithmetic_;
  const Numbers& numbers_;
  Calculator calculator_;
  Integer a_, b_;
};

Rewritten evaluate_predecessor(const Arithmetic& arithmetic, const Term& term) {
  const Numbers& nat = arithmetic.nat();
  const std::optional<Integer> value = nat.value_of(nat[Op::Numeral](term.argument()));
  if (!value) return std::nullopt;
  return nat[LawId::Predecessor]({Calculator(arithmetic, nat).add(nat[Op::One], nat.literal(*value - 1))});
}

}  // namespace

Rewritten evaluate_operation(const Theory& theory, const Term& term) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  if (arithmetic == nullptr || !term.is_application()) return std::nullopt;
  const Numbers& nat = arithmetic->nat();
  const Op op = arithmetic->op_of(term);
  if (op == Op::PredNumeral) return evaluate_predecessor(*arithmetic, term);
  if (op == Op::Suc && nat.op_of(term.argument()) != Op::Numeral) return std::nullopt;
  if (op == Op::Other && !term.is_equation()) return std::nullopt;
  const Term& first = term.function().is_application() ? term.left() : term.argument();
  if (op == Op::Plus && nat.op_of(first) == Op::Suc && nat.op_of(term.right()) == Op::Suc) return std::nullopt;
  std::optional<Integer> b = value_under_sucs(*arithmetic, term.argument());
  std::optional<Integer> a = b ? value_under_sucs(*arithmetic, first) : std::nullopt;
  if (!a) return std::nullopt;
  const Numbers& operands = *arithmetic->numbers(first.type());
  if (operands.value_of(term)) return std::nullopt;
  return Evaluation(theory, *arithmetic, operands, std::move(*a), std::move(*b)).of(term);
}

}  // namespace scholium
