#include "tactics/arith/linear_form.hpp"

#include <algorithm>
#include <utility>

namespace scholium {

const Integer* LinearForm::coefficient(VariableId variable) const {
  const auto found = std::ranges::lower_bound(summands, variable, {}, &Summand::variable);
  return found != summands.end() && found->variable == variable ? &found->coefficient : nullptr;
}

Integer LinearForm::content() const {
  Integer divisor;
  for (const Summand& summand : summands) {
    divisor = gcd(divisor, summand.coefficient);
    if (divisor == 1) break;
  }
  return divisor;
}

void LinearForm::divide(const Integer& divisor) {
  for (Summand& summand : summands) summand.coefficient /= divisor;
  constant = floor_quotient(constant, divisor);
}

Integer LinearForm::value(const Model& model) const {
  Integer total = constant;
  for (const auto& [variable, coefficient] : summands) {
    mpz_addmul(total.get_mpz_t(), coefficient.get_mpz_t(), model[variable].get_mpz_t());
  }
  return total;
}

LinearForm combine(const Integer& a, const LinearForm& p, const Integer& b, const LinearForm& q) {
  LinearForm result{{}, a * p.constant};
  mpz_addmul(result.constant.get_mpz_t(), b.get_mpz_t(), q.constant.get_mpz_t());
  result.summands.reserve(p.summands.size() + q.summands.size());
  auto left = p.summands.begin();
  auto right = q.summands.begin();
  while (left != p.summands.end() || right != q.summands.end()) {
    const bool left_is_next =
        right == q.summands.end() || (left != p.summands.end() && left->variable <= right->variable);
    const VariableId variable = left_is_next ? left->variable : right->variable;
    Integer coefficient;
    if (left_is_next) coefficient = a * (left++)->coefficient;
    if (right != q.summands.end() && right->variable == variable) {
      mpz_addmul(coefficient.get_mpz_t(), b.get_mpz_t(), (right++)->coefficient.get_mpz_t());
    }
    if (coefficient != 0) result.summands.push_back({variable, std::move(coefficient)});
  }
  return result;
}

Integer floor_quotient(const Integer& dividend, const Integer& divisor) {
  Integer quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return quotient;
}

bool Constraint::holds_in(const Model& model) const {
  const int sign = sgn(form.value(model));
  return is_equation ? sign == 0 : sign >= 0;
}

}  // namespace scholium
