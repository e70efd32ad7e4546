#include "tactics/arith/sum.hpp"

#include <algorithm>
#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium {

bool Sum::Summand::is_like(const Summand& other) const { return std::ranges::is_permutation(factors, other.factors); }

void Sum::Summand::set(Integer value) {
  coefficient = std::move(value);
  written.reset();
}

Sum::Sum(const Numbers& numbers, const Term& term) : numbers_(numbers) {
  add(term, 1);
  // Sucs among themselves are left alone.
  if (Summand* constant = find_like({}); constant != nullptr && !has_literal_summand_) constant->is_merged = false;
}

void Sum::add(const Term& term, int sign) {
  checkpoint();
  const Op op = numbers_.op_of(term);
  if (op == Op::Plus || (op == Op::Minus && numbers_.is_signed())) {
    add(term.left(), sign);
    add(term.right(), op == Op::Plus ? sign : -sign);
  } else if (op == Op::Negate) {
    add(term.argument(), -sign);
  } else if (op == Op::Suc) {
    add(term.argument(), sign);
    add({sign, {}, std::nullopt});
  } else if (op != Op::Zero) {
    Summand product{1, {}, term};
    has_folded_ = multiply(product, term) > 1 || has_folded_;
    has_literal_summand_ = has_literal_summand_ || product.is_constant();
    if (product.coefficient <= 0) product.written.reset();
    product.coefficient *= sign;
    add(std::move(product));
  }
}

void Sum::add(Summand summand) {
  Summand* like = find_like(summand);
  if (like == nullptr) return summands.push_back(std::move(summand));
  like->set(like->coefficient + summand.coefficient);
  like->is_merged = true;
}

std::size_t Sum::multiply(Summand& product, const Term& factor) {
  checkpoint();
  const Op op = numbers_.op_of(factor);
  if (op == Op::Times) {
    const std::size_t count = multiply(product, factor.left());
    return count + multiply(product, factor.right());
  }
  if (op == Op::Negate) {
    product.coefficient = -product.coefficient;
    return multiply(product, factor.argument());
  }
  const std::optional<Integer> value = numbers_.value_of(factor);
  if (!value) {
    product.factors.push_back(factor);
    return 0;
  }
  product.coefficient *= *value;
  has_numeral_ = has_numeral_ || op == Op::Numeral;
  return 1;
}

Sum::Summand* Sum::find_like(const Summand& summand) {
  const auto like = std::ranges::find_if(summands, [&](const Summand& other) { return other.is_like(summand); });
  return like == summands.end() ? nullptr : &*like;
}

bool Sum::is_constant() const {
  return std::ranges::all_of(summands,
                             [](const Summand& summand) { return summand.is_constant() || summand.coefficient == 0; });
}

bool Sum::has_merged() const { return std::ranges::any_of(summands, &Summand::is_merged); }

Term Sum::magnitude(const Summand& summand) const {
  if (summand.written) return *summand.written;
  const Integer size = abs(summand.coefficient);
  if (summand.is_constant()) return numbers_.literal(size);
  Term product = summand.factors.back();
  for (std::size_t i = summand.factors.size() - 1; i-- > 0;) product = numbers_.product(summand.factors[i], product);
  return size == 1 ? product : numbers_.product(numbers_.literal(size), product);
}

Term Sum::term() const {
  std::optional<Term> total;
  Integer sucs;
  for (const bool merged : {true, false}) {
    for (const Summand& summand : summands) {
      if (summand.is_merged != merged || summand.coefficient == 0) continue;
      if (summand.is_constant() && !has_literal_summand_ && !numbers_.is_signed()) {
        sucs = summand.coefficient;
      } else if (total) {
        total = numbers_[summand.coefficient > 0 ? Op::Plus : Op::Minus](*total)(magnitude(summand));
      } else {
        total = summand.coefficient > 0 ? magnitude(summand) : numbers_[Op::Negate](magnitude(summand));
      }
    }
  }
  Term result = total.value_or(numbers_[Op::Zero]);
  for (; sucs > 0; --sucs) result = numbers_[Op::Suc](result);
  return result;
}

}  // namespace scholium
