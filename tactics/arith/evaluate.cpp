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
    case Op::OfNat:
    case Op::ToNat: return b;
    default: return std::nullopt;
  }
}

/// One operation on the values a and b.
class Evaluation {
 public:
  Evaluation(const Theory& theory, const Arithmetic& arithmetic, const Numbers& numbers, Integer a, Integer b)
      : theory_(theory),
        arithmetic_(arithmetic),
        numbers_(numbers),
        calculator_(arithmetic, numbers),
        a_(std::move(a)),
        b_(std::move(b)) {}

  Rewritten of(const Term& term) const {
    const Op op = numbers_.op_of(term);
    if (op == Op::Dvd) return divisibility(term);
    if (term.type() == Type::boolean()) return from_literals(term, comparison(op));
    std::optional<Integer> value = compute(op, a_, b_);
    if (!value || mpz_sizeinbase(value->get_mpz_t(), 2) > kMaxNumeralBits) return std::nullopt;
    if (*value < 0 && !numbers_.is_signed()) {
      if (!numbers_.is_natural()) return std::nullopt;
      value = 0;
    }
    const Term result = numbers_.literal(*value);
    if (const Rewritten direct = by_law(op, result)) return from_literals(term, direct);
    return op == Op::Suc ? by_ring(term, result) : prove_linear(theory_, Term::equation(term, result));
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
  Rewritten from_literals(const Term& term, const Rewritten& equation) const {
    if (!equation) return std::nullopt;
    const Rewritten last = to_literal(term.argument());
    const bool is_binary = term.function().is_application();
    return chain(is_binary ? cong_binary(term, to_literal(term.left()), last) : cong(term, std::nullopt, last),
                 equation);
  }

  Rewritten by_law(Op op, const Term& result) const {
    if (op == Op::Plus) return calculator_.add(left(), right());
    if (op == Op::Times) return calculator_.multiply(left(), right());
    if (op == Op::Power) return calculator_.power(left(), b_);
    if (op == Op::Negate) return calculator_.negate(right());
    if (op == Op::OfNat) return calculator_.embed(arithmetic_.nat().literal(b_));
    if (op == Op::Minus) {
      if (numbers_.is_signed()) return calculator_.subtract(left(), right());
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
  Rewritten comparison(Op op) const {
    const auto refuted = [&](LawId law, const Thm& reason) { return eq_false_intro(numbers_[law]({reason})); };
    if (op == Op::LessEq) {
      return a_ <= b_ ? eq_true_intro(calculator_.less_eq(a_, b_)) : refuted(LawId::NotLe, calculator_.less(b_, a_));
    }
    if (op == Op::Less) {
      return a_ < b_ ? eq_true_intro(calculator_.less(a_, b_)) : refuted(LawId::NotLess, calculator_.less_eq(b_, a_));
    }
    if (a_ == b_) return eq_true_intro(Thm::refl(left()));
    if (!numbers_.has(LawId::EmbeddedDistinct)) return std::nullopt;
    return eq_false_intro(calculator_.distinct(a_, b_));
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
  const Numbers* owner = arithmetic != nullptr && term.is_application() ? arithmetic->owner_of(term) : nullptr;
  if (owner == nullptr) return std::nullopt;
  const Numbers& nat = arithmetic->nat();
  const Op op = owner->op_of(term);
  if (op == Op::PredNumeral) return evaluate_predecessor(*arithmetic, term);
  if (op == Op::Suc && nat.op_of(term.argument()) != Op::Numeral) return std::nullopt;
  if (op == Op::Other && !term.is_equation()) return std::nullopt;
  const Term& first = term.function().is_application() ? term.left() : term.argument();
  if (op == Op::Plus && nat.op_of(first) == Op::Suc && nat.op_of(term.right()) == Op::Suc) return std::nullopt;
  std::optional<Integer> b = value_under_sucs(*arithmetic, term.argument());
  std::optional<Integer> a = b ? value_under_sucs(*arithmetic, first) : std::nullopt;
  if (!a || owner->value_of(term)) return std::nullopt;
  return Evaluation(theory, *arithmetic, *owner, std::move(*a), std::move(*b)).of(term);
}

}  // namespace scholium
