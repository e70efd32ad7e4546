#include "tactics/packages/datatype/coding.hpp"

#include <array>

#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

template <class Item>
std::span<const Item> left_half(std::span<const Item> items) {
  return items.first(items.size() / 2);
}

template <class Item>
std::span<const Item> right_half(std::span<const Item> items) {
  return items.subspan(items.size() / 2);
}

}  // namespace

Coding::Coding(const Theory& theory)
    : tuples_(theory),
      sum_(library_type(theory, "sum")),
      first_(library_constant(theory, "fst")),
      second_(library_constant(theory, "snd")),
      left_(library_constant(theory, "Inl")),
      right_(library_constant(theory, "Inr")),
      from_left_(library_constant(theory, "projl")),
      from_right_(library_constant(theory, "projr")),
      case_sum_(library_constant(theory, "case_sum")),
      inverse_laws_{library_theorem(theory, "fst_conv"), library_theorem(theory, "snd_conv"),
                    library_theorem(theory, "projl_Inl"), library_theorem(theory, "projr_Inr")},
      case_left_(library_theorem(theory, "case_sum_Inl")),
      case_right_(library_theorem(theory, "case_sum_Inr")) {}

Type Coding::product(std::span<const Type> factors) const {
  if (factors.size() < 2) return tuples_.tuple_type(factors);
  return tuples_.pair_type(product(left_half(factors)), product(right_half(factors)));
}

Term Coding::pack(std::span<const Term> components) const {
  if (components.size() < 2) return tuples_.tuple(components);
  return tuples_.pair(pack(left_half(components)), pack(right_half(components)));
}

std::vector<Term> Coding::unpack(const Term& packed, std::size_t count) const {
  if (count < 2) return std::vector<Term>(count, packed);
  return joined(unpack(call(first_, {packed}), count / 2), unpack(call(second_, {packed}), count - count / 2));
}

Type Coding::sum(std::span<const Type> summands) const {
  if (summands.size() == 1) return summands.front();
  return Type::apply(sum_, std::array{sum(left_half(summands)), sum(right_half(summands))});
}

Term Coding::inject(std::span<const Type> summands, std::size_t position, const Term& value) const {
  if (summands.size() == 1) return value;
  const std::size_t half = summands.size() / 2;
  const Term inner = position < half ? inject(left_half(summands), position, value)
                                     : inject(right_half(summands), position - half, value);
  return Term::constant(position < half ? left_ : right_, Type::function(inner.type(), sum(summands)))(inner);
}

Term Coding::project(std::size_t count, std::size_t position, const Term& injected) const {
  if (count == 1) return injected;
  const std::size_t half = count / 2;
  return position < half ? project(half, position, call(from_left_, {injected}))
                         : project(count - half, position - half, call(from_right_, {injected}));
}

Term Coding::select(std::span<const Term> functions) const {
  if (functions.size() == 1) return functions.front();
  return call(case_sum_, {select(left_half(functions)), select(right_half(functions))});
}

Rewritten Coding::reduce_selection(const Term& term) const {
  if (!is_call(term, case_sum_, 3)) return beta_conv(term);
  const bool is_left = is_call(term.argument(), left_, 1);
  if (!is_left && !is_call(term.argument(), right_, 1)) return std::nullopt;
  const Thm step = rewrite_with(is_left ? case_left_ : case_right_, term).value();
  return rewrite_rhs(step, reduce_selection(rhs(step)));
}

}  // namespace scholium
