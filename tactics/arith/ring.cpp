#include "tactics/arith/ring.hpp"

#include "tactics/logic/conv.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

/// Whether a normal form is the final 0, or a monomial the final 1.
bool is_end(const Term& list) { return !list.is_application(); }

std::size_t degree(const Term& monomial) {
  std::size_t count = 0;
  for (const Term* rest = &monomial; !is_end(*rest); rest = &rest->right()) ++count;
  return count;
}

}  // namespace

Thm RingNormalizer::prove_equal(const Term& a, const Term& b) {
  if (a == b) return Thm::refl(a);
  const Thm left = normalize(a);
  const Thm right = normalize(b);
  if (rhs(left) != rhs(right)) throw ProofError(a, " and ", b, " differ as polynomials");
  return Thm::trans(left, Thm::sym(right));
}

Thm RingNormalizer::normalize(const Term& term) {
  checkpoint();
  if (const auto known = normal_forms_.find(term); known != normal_forms_.end()) return known->second;
  const Thm result = normalize_by_operation(*arithmetic_.numbers(term.type()), term);
  normal_forms_.emplace(term, result);
  return result;
}

Thm RingNormalizer::normalize_by_operation(const Numbers& numbers, const Term& term) {
  if (term == numbers[Op::Zero]) return Thm::refl(term);
  if (numbers.value_of(term)) return numbers[LawId::LiteralForm]({}, {term});
  switch (const Op op = opaque_.contains(term) ? Op::Other : numbers.op_of(term)) {
    case Op::Plus:
    case Op::Times: {
      const Thm p = normalize(term.left());
      const Thm q = normalize(term.right());
      return Thm::trans(*cong_binary(term, p, q),
                        op == Op::Plus ? add(numbers, rhs(p), rhs(q)) : multiply(numbers, rhs(p), rhs(q)));
    }
    case Op::Suc: return continue_from(numbers[LawId::SucAsSum]({}, {term.argument()}));
    case Op::Negate: return continue_from(numbers[LawId::NegateAsProduct]({}, {term.argument()}));
    case Op::Minus:
      if (!numbers.is_signed()) break;
      return continue_from(numbers[LawId::MinusAsSum]({}, {term.left(), term.right()}));
    case Op::Power:
      if (const auto exponent = arithmetic_.nat().value_of(term.right())) {
        return normalize_power(numbers, term.left(), *exponent);
      }
      break;
    case Op::OfNat: {
      const Thm p = normalize(term.argument());
      return Thm::trans(cong_argument(term.function(), p), embed(numbers, rhs(p)));
    }
    default: break;
  }
  return numbers[LawId::AtomForm]({}, {term});
}

Thm RingNormalizer::continue_from(const Thm& equation) { return Thm::trans(equation, normalize(rhs(equation))); }

Thm RingNormalizer::normalize_power(const Numbers& numbers, const Term& base, const Integer& exponent) {
  if (exponent <= 1) return continue_from(numbers[exponent == 0 ? LawId::PowerZero : LawId::PowerOne]({}, {base}));
  return continue_from(Calculator(arithmetic_, numbers).split_power(base, exponent));
}

Thm RingNormalizer::embed(const Numbers& numbers, const Term& part) {
  checkpoint();
  const Numbers& nat = arithmetic_.nat();
  if (nat.value_of(part)) return Calculator(arithmetic_, numbers).embed(part);
  const Term& first = part.left();
  const bool is_sum = nat.op_of(part) == Op::Plus;
  const Thm embedded = is_sum || nat.value_of(first) ? embed(numbers, first) : Thm::refl(numbers[Op::OfNat](first));
  return numbers[is_sum ? LawId::EmbedSum : LawId::EmbedProduct]({embedded, embed(numbers, part.right())});
}

Thm RingNormalizer::add(const Numbers& numbers, const Term& p, const Term& q) {
  checkpoint();
  if (is_end(p)) return numbers[LawId::AddZeroLeft]({}, {q});
  if (is_end(q)) return numbers[LawId::AddZeroRight]({}, {p});
  const Term& monomial = p.left().right();
  const std::strong_ordering order = compare_monomials(numbers, monomial, q.left().right());
  if (std::is_gt(order)) return numbers[LawId::SumLeft]({add(numbers, p.right(), q)}, {p.left()});
  if (std::is_lt(order)) return numbers[LawId::SumRight]({add(numbers, p, q.right())}, {q.left()});
  const Thm coefficient = Calculator(arithmetic_, numbers).add(p.left().left(), q.left().left());
  const LawId law = rhs(coefficient) == numbers[Op::Zero] ? LawId::SumCancel : LawId::SumBoth;
  return numbers[law]({coefficient, add(numbers, p.right(), q.right())}, {monomial});
}

Thm RingNormalizer::multiply(const Numbers& numbers, const Term& p, const Term& q) {
  checkpoint();
  if (is_end(p)) return numbers[LawId::MultZeroLeft]({}, {q});
  const Thm first = scale(numbers, p.left(), q);
  const Thm rest = multiply(numbers, p.right(), q);
  return numbers[LawId::ProductSum]({first, rest, add(numbers, rhs(first), rhs(rest))});
}

Thm RingNormalizer::scale(const Numbers& numbers, const Term& summand, const Term& q) {
  checkpoint();
  if (is_end(q)) return numbers[LawId::MultZeroRight]({}, {summand});
  const Thm coefficient = Calculator(arithmetic_, numbers).multiply(summand.left(), q.left().left());
  const Thm monomial = multiply_monomials(numbers, summand.right(), q.left().right());
  return numbers[LawId::ScaleSum]({coefficient, monomial, scale(numbers, summand, q.right())});
}

Thm RingNormalizer::multiply_monomials(const Numbers& numbers, const Term& m, const Term& n) {
  checkpoint();
  if (is_end(m)) return numbers[LawId::MultOneLeft]({}, {n});
  if (is_end(n)) return numbers[LawId::MultOneRight]({}, {m});
  const std::size_t left = rank(numbers, m.left());
  if (left >= rank(numbers, n.left())) {
    return numbers[LawId::FactorLeft]({multiply_monomials(numbers, m.right(), n)}, {m.left()});
  }
  return numbers[LawId::FactorRight]({multiply_monomials(numbers, m, n.right())}, {n.left()});
}

/// By degree and then atom by atom, an order that multiplication preserves.
std::strong_ordering RingNormalizer::compare_monomials(const Numbers& numbers, const Term& m, const Term& n) {
  if (const auto order = degree(m) <=> degree(n); std::is_neq(order)) return order;
  for (const Term *a = &m, *b = &n; !is_end(*a); a = &a->right(), b = &b->right()) {
    if (a->left() == b->left()) continue;
    const std::size_t left = rank(numbers, a->left());
    return left <=> rank(numbers, b->left());
  }
  return std::strong_ordering::equal;
}

/// `of_nat x` has the rank of x, so that `embed` keeps a normal form sorted.
std::size_t RingNormalizer::rank(const Numbers& numbers, const Term& atom) {
  const Term& key = numbers.op_of(atom) == Op::OfNat ? atom.argument() : atom;
  return ranks_.try_emplace(key, ranks_.size()).first->second;
}

}  // namespace scholium
