#include "tactics/arith/linearizer.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxProductSummands = 1000;
constexpr unsigned kMaxDegree = 64;
/// Proofs of products take time quadratic in their digits, and nobody asked for this one.
constexpr std::size_t kMaxPowerBits = 4096;
/// Smaller terms are quicker to read again than to remember.
constexpr std::size_t kRememberedSize = 40;

LinearForm constant_form(Integer value) { return {{}, std::move(value)}; }

}  // namespace

LinearForm Linearizer::read(const Term& term) {
  if (term.size() < kRememberedSize) return read_operation(term);
  checkpoint();
  if (const auto known = forms_.find(term); known != forms_.end()) return known->second;
  LinearForm form = read_operation(term);
  forms_.emplace(term, form);
  return form;
}

LinearForm Linearizer::read_operation(const Term& term) {
  if (term.is_variable()) return atom(term);
  const Numbers& numbers = *arithmetic_.numbers(term.type());
  if (auto value = numbers.value_of(term)) return constant_form(std::move(*value));
  switch (const Op op = numbers.op_of(term)) {
    case Op::OfNat: return read(term.argument());
    case Op::Suc: {
      LinearForm form = read(term.argument());
      ++form.constant;
      return form;
    }
    case Op::Negate: return combine(-1, read(term.argument()), 0, {});
    case Op::Minus:
      if (!numbers.is_signed()) return atom(term);
      [[fallthrough]];
    case Op::Plus:
    case Op::Times: {
      const LinearForm left = read(term.left());
      const LinearForm right = read(term.right());
      if (op == Op::Times) return expanded_or_atom(term, multiply(left, right));
      return combine(1, left, op == Op::Plus ? 1 : -1, right);
    }
    case Op::Power: {
      const auto exponent = arithmetic_.nat().value_of(term.right());
      return exponent ? expanded_or_atom(term, power(read(term.left()), *exponent)) : atom(term);
    }
    default: return atom(term);
  }
}

LinearForm Linearizer::atom(const Term& term) {
  const auto [entry, is_new] = atoms_.try_emplace(term, static_cast<VariableId>(variables_.size()));
  if (is_new) variables_.push_back({term, {entry->second}, arithmetic_.numbers(term.type())});
  return LinearForm::variable(entry->second);
}

LinearForm Linearizer::expanded_or_atom(const Term& term, std::optional<LinearForm> expansion) {
  if (expansion) return std::move(*expansion);
  unexpanded_.insert(term);
  return atom(term);
}

std::optional<LinearForm> Linearizer::multiply(const LinearForm& p, const LinearForm& q) {
  if (p.summands.size() * q.summands.size() > kMaxProductSummands) return std::nullopt;
  LinearForm product = combine(q.constant, p, p.constant, q);
  product.constant = p.constant * q.constant;
  for (const LinearForm::Summand& a : p.summands) {
    for (const LinearForm::Summand& b : q.summands) {
      if (variables_[a.variable].factors.size() + variables_[b.variable].factors.size() > kMaxDegree) {
        return std::nullopt;
      }
      const LinearForm monomial = LinearForm::variable(product_variable(a.variable, b.variable));
      product = combine(1, product, a.coefficient * b.coefficient, monomial);
    }
  }
  return product;
}

std::optional<LinearForm> Linearizer::power(const LinearForm& base, const Integer& exponent) {
  if (exponent * mpz_sizeinbase(base.constant.get_mpz_t(), 2) > kMaxPowerBits) return std::nullopt;
  if (exponent == 0) return constant_form(1);
  const std::optional<LinearForm> root = power(base, exponent / 2);
  const std::optional<LinearForm> square = root ? multiply(*root, *root) : std::nullopt;
  return square && exponent % 2 != 0 ? multiply(base, *square) : square;
}

VariableId Linearizer::product_variable(VariableId a, VariableId b) {
  std::vector<VariableId> factors;
  std::ranges::merge(variables_[a].factors, variables_[b].factors, std::back_inserter(factors));
  const auto [entry, is_new] = products_.try_emplace(factors, static_cast<VariableId>(variables_.size()));
  if (is_new)
    variables_.push_back({std::nullopt, factors, variables_[variables_[a].numbers->is_natural() ? b : a].numbers});
  return entry->second;
}

const Numbers& Linearizer::numbers_of(const LinearForm& form) const {
  for (const LinearForm::Summand& summand : form.summands) {
    if (const Numbers& numbers = *variables_[summand.variable].numbers; !numbers.is_natural()) return numbers;
  }
  return arithmetic_.nat();
}

Term Linearizer::term_of(VariableId variable, const Numbers& numbers) const {
  std::optional<Term> product;
  for (const VariableId factor : variables_[variable].factors) {
    const Term& atom = *variables_[factor].atom;
    const Term converted = atom.type() == numbers.type() ? atom : numbers[Op::OfNat](atom);
    product = product ? numbers.product(*product, converted) : converted;
  }
  return *product;
}

Term Linearizer::side_of(const LinearForm& form, int sign, const Numbers& numbers) const {
  Term side = numbers.literal(sgn(form.constant) == sign ? Integer(abs(form.constant)) : Integer());
  for (const auto& [variable, coefficient] : form.summands) {
    if (sgn(coefficient) != sign) continue;
    const Term factor = term_of(variable, numbers);
    side = numbers.sum(coefficient == sign ? factor : numbers.product(numbers.literal(abs(coefficient)), factor), side);
  }
  return side;
}

}  // namespace scholium
