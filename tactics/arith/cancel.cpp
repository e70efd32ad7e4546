#include "tactics/arith/cancel.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "tactics/arith/linear_arithmetic.hpp"
#include "tactics/arith/linearizer.hpp"
#include "tactics/arith/sum.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Larger terms are left alone: sums are read as trees, and again at every level.
constexpr std::size_t kMaxSumSize = 1'000'000;

/// Nothing if they differ, or are too large to multiply out.
std::optional<Thm> prove_identity(const Arithmetic& arithmetic, const Term& a, const Term& b) {
  Linearizer linearizer(arithmetic);
  if (linearizer.read(a) != linearizer.read(b)) return std::nullopt;
  return RingNormalizer(arithmetic, linearizer.unexpanded()).prove_equal(a, b);
}

/// The type of the last argument of `term`, if that has polynomials.
const Numbers* operands_of(const Arithmetic* arithmetic, const Term& term) {
  if (arithmetic == nullptr || !term.is_application() || term.size() > kMaxSumSize) return nullptr;
  const Numbers* numbers = arithmetic->numbers(term.argument().type());
  return numbers != nullptr && numbers->has_polynomials() ? numbers : nullptr;
}

/// Leaves each difference on one side: where it is positive, but a constant opposite the variables.
bool cancel_summands(const Numbers& numbers, Sum& left, Sum& right) {
  bool cancelled = false;
  for (const bool constants : {false, true}) {
    for (Sum::Summand& mine : left.summands) {
      Sum::Summand* theirs = mine.is_constant() == constants ? right.find_like(mine) : nullptr;
      if (theirs == nullptr || mine.coefficient == 0 || theirs->coefficient == 0) continue;
      const Integer difference = mine.coefficient - theirs->coefficient;
      const bool faces_variables = constants && numbers.is_signed() && left.is_constant() != right.is_constant();
      const bool stays_left = faces_variables ? left.is_constant() : difference > 0;
      mine.set(stays_left ? difference : Integer());
      theirs->set(stays_left ? Integer() : Integer(-difference));
      cancelled = true;
    }
  }
  return cancelled;
}

/// Divides two sides of one summand each by the common factor of their coefficients, and returns that.
Integer cancel_factor(Sum& left, Sum& right) {
  const bool are_products = left.summands.size() <= 1 && right.summands.size() <= 1;
  if (!are_products || left.has_merged() || right.has_merged()) return 1;
  Integer factor;
  for (const Sum* side : {&left, &right}) {
    for (const Sum::Summand& summand : side->summands) factor = gcd(factor, summand.coefficient);
  }
  if (factor <= 1 || (left.is_constant() && right.is_constant())) return 1;
  for (Sum* side : {&left, &right}) {
    for (Sum::Summand& summand : side->summands) summand.set(summand.coefficient / factor);
  }
  return factor;
}

Rewritten turn_round(const Numbers& numbers, const Term& equation) {
  if (!numbers.value_of(equation.left()) || Sum(numbers, equation.right()).is_constant()) return std::nullopt;
  const Term turned = Term::equation(equation.right(), equation.left());
  return iff_intro(Thm::sym(Thm::assume(equation)), Thm::sym(Thm::assume(turned)));
}

bool is_polynomial(const Arithmetic& arithmetic, const Term& term) {
  const Op op = arithmetic.op_of(term);
  return (op == Op::Plus || op == Op::Times || op == Op::Suc || op == Op::Minus || op == Op::Power) &&
         arithmetic.owner_of(term)->has_polynomials();
}

/// Follows the common structure of two terms of one type. The outer result says whether they are equal.
std::optional<Rewritten> congruence(const Arithmetic& arithmetic, const Term& a, const Term& b) {
  checkpoint();
  if (a == b) return Rewritten();
  if (is_polynomial(arithmetic, a) || is_polynomial(arithmetic, b)) {
    if (const auto identity = prove_identity(arithmetic, a, b)) return identity;
  }
  if (!a.is_application() || !b.is_application() || a.argument().type() != b.argument().type()) return std::nullopt;
  const auto function = congruence(arithmetic, a.function(), b.function());
  const auto argument = function ? congruence(arithmetic, a.argument(), b.argument()) : std::nullopt;
  if (!argument) return std::nullopt;
  return cong(a, *function, *argument);
}

void gather_factors(const Numbers& numbers, const Term& term, std::vector<Term>& factors) {
  if (numbers.op_of(term) != Op::Times) return factors.push_back(term);
  gather_factors(numbers, term.left(), factors);
  gather_factors(numbers, term.right(), factors);
}

/// `common * (the other factors)`
Term with_factor_first(const Numbers& numbers, const Term& common, std::vector<Term> factors) {
  factors.erase(std::ranges::find(factors, common));
  Term rest = factors.empty() ? numbers.literal(1) : factors.front();
  for (std::size_t i = 1; i < factors.size(); ++i) rest = numbers.product(rest, factors[i]);
  return numbers.product(common, rest);
}

}  // namespace

Rewritten cancel_factors(const Theory& theory, const Term& term) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  const Numbers* numbers = operands_of(arithmetic, term);
  if (numbers == nullptr) return std::nullopt;
  std::vector<Term> left, right;
  gather_factors(*numbers, term.left(), left);
  gather_factors(*numbers, term.right(), right);
  const auto common = std::ranges::find_if(
      left, [&](const Term& factor) { return !numbers->value_of(factor) && std::ranges::count(right, factor) != 0; });
  if (common == left.end()) return std::nullopt;
  const auto new_left = prove_identity(*arithmetic, term.left(), with_factor_first(*numbers, *common, left));
  const auto new_right = prove_identity(*arithmetic, term.right(), with_factor_first(*numbers, *common, right));
  if (!new_left || !new_right) return std::nullopt;
  const Thm aligned = *cong_binary(term, new_left, new_right);
  for (const Fact& law : library_facts(theory, "common_factor_laws")) {
    if (const Rewritten cancelled = rewrite_with(law.thm, rhs(aligned))) return Thm::trans(aligned, *cancelled);
  }
  return std::nullopt;
}

Rewritten combine_summands(const Theory& theory, const Term& term) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  const Numbers* numbers = operands_of(arithmetic, term);
  if (numbers == nullptr) return std::nullopt;
  if (numbers->op_of(term) == Op::Suc && numbers->op_of(term.argument()) != Op::Plus) return std::nullopt;
  const Sum sum(*numbers, term);
  if (!sum.has_merged() || !(numbers->is_signed() || sum.has_numeral())) return std::nullopt;
  return prove_identity(*arithmetic, term, sum.term());
}

Rewritten combine_factors(const Theory& theory, const Term& term) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  const Numbers* numbers = operands_of(arithmetic, term);
  if (numbers == nullptr || numbers->op_of(term) != Op::Times) return std::nullopt;
  Sum product(*numbers, term);
  if (!product.has_folded()) return std::nullopt;
  product.summands.front().written.reset();
  return prove_identity(*arithmetic, term, product.term());
}

Rewritten cancel_sides(const Theory& theory, const Term& term) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  const Numbers* numbers = operands_of(arithmetic, term);
  if (numbers == nullptr) return std::nullopt;
  const Op op = numbers->op_of(term);
  const bool is_difference = op == Op::Minus && !numbers->is_signed();
  if (!is_difference && !term.is_equation() && arithmetic->compared_in(term) == nullptr) return std::nullopt;
  const LawId law = op == Op::LessEq ? LawId::CancelLe : op == Op::Less ? LawId::CancelLess : LawId::CancelEqual;
  Sum left(*numbers, term.left());
  Sum right(*numbers, term.right());
  const bool cancelled = numbers->has(LawId::CancelSummands) && cancel_summands(*numbers, left, right);
  const Integer factor = cancelled || is_difference || !numbers->has(law) ? Integer(1) : cancel_factor(left, right);
  if (!cancelled && factor == 1) return term.is_equation() ? turn_round(*numbers, term) : std::nullopt;

  const bool is_scaled = !is_difference && !(cancelled && term.is_equation());
  const auto scaled = [&](const Sum& side) {
    return is_scaled ? numbers->product(numbers->literal(factor), side.term()) : side.term();
  };
  const auto balance =
      prove_identity(*arithmetic, numbers->sum(term.left(), scaled(right)), numbers->sum(scaled(left), term.right()));
  if (!balance) return std::nullopt;
  if (!is_scaled) return (*numbers)[is_difference ? LawId::CancelMinus : LawId::CancelSummands]({*balance});
  const Calculator calculator(*arithmetic, *numbers);
  return (*numbers)[law](
      {*balance, term.is_equation() ? calculator.distinct(0, factor) : calculator.less_eq(1, factor)});
}

Rewritten cancel_multiples(const Theory& theory, const Term& term) {
  const Numbers* numbers = operands_of(Arithmetic::of(theory), term);
  const Op op = numbers != nullptr ? numbers->op_of(term) : Op::Other;
  if (op != Op::Div && op != Op::Mod && op != Op::Dvd) return std::nullopt;
  const Term& divisor_term = op == Op::Dvd ? term.left() : term.right();
  const std::optional<Integer> divisor = numbers->value_of(divisor_term);
  if (!divisor || *divisor < 2) return std::nullopt;
  Sum rest(*numbers, op == Op::Dvd ? term.right() : term.left());
  const auto is_multiple = [&](const Sum::Summand& summand) { return summand.coefficient % *divisor == 0; };
  if (std::ranges::none_of(rest.summands, is_multiple)) return std::nullopt;

  Sum quotient = rest;
  std::erase_if(rest.summands, is_multiple);
  for (Sum::Summand& summand : quotient.summands)
    summand.set(is_multiple(summand) ? Integer(summand.coefficient / *divisor) : Integer());
  const Term smaller = op == Op::Dvd ? term.function()(rest.term()) : (*numbers)[op](rest.term())(divisor_term);
  return prove_linear(theory, Term::equation(term, op == Op::Div ? numbers->sum(quotient.term(), smaller) : smaller));
}

std::optional<Thm> prove_equal_polynomials(const Theory& theory, const Term& a, const Term& b) {
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  if (arithmetic == nullptr || std::max(a.size(), b.size()) > kMaxSumSize) return std::nullopt;
  const std::optional<Rewritten> equal = congruence(*arithmetic, a, b);
  return equal ? std::optional(or_refl(a, *equal)) : std::nullopt;
}

}  // namespace scholium
