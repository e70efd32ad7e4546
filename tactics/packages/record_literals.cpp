#include "tactics/packages/record_literals.hpp"

#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {

std::vector<Term> literal_values(const Term& literal, std::size_t count) {
  std::vector<Term> values{literal};
  while (values.size() < count) {
    const Spine part = spine_of(values.back());
    values.pop_back();
    values.insert(values.end(), part.arguments.begin(), part.arguments.end());
  }
  return values;
}

Thm literal_congruence(const Term& literal, std::span<const Thm> values) {
  if (values.size() == 1) return values.front();
  const std::size_t own = argument_count(literal) - 1;
  return Thm::combine(congruent(head_of(literal), values.first(own)),
                      literal_congruence(literal.argument(), values.subspan(own)));
}

Term literal_with(const Term& literal, std::span<const Term> values) {
  return lhs(literal_congruence(literal, mapped(values, Thm::refl)));
}

}  // namespace scholium
