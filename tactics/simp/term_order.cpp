#include "tactics/simp/term_order.hpp"

#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::rewriting {
namespace {

/// Locals come first, in order of their binding, as the bound variables that they stand for do.
int rank_of(const Term& head) {
  if (head.is_abstraction()) return 0;
  if (is_local(head)) return 1;
  return head.is_bound() ? 2 : 3;
}

std::strong_ordering compare_heads(const Term& a, const Term& b) {
  if (const auto order = rank_of(a) <=> rank_of(b); order != 0) return order;
  if (a.is_abstraction()) return compare_terms(a.body(), b.body());
  if (a.is_bound()) return b.index() <=> a.index();
  if (is_local(a)) return a.serial() <=> b.serial();
  if (a.name() != b.name()) return a.name().str().compare(b.name().str()) <=> 0;
  return a.is_variable() && b.is_variable() ? a.serial() <=> b.serial() : a.kind() <=> b.kind();
}

std::strong_ordering compare_spines(const Term& a, const Term& b) {
  if (!a.is_application() || !b.is_application()) {
    const auto order = compare_heads(head_of(a), head_of(b));
    return order != 0 ? order : a.is_application() <=> b.is_application();
  }
  const auto order = compare_spines(a.function(), b.function());
  return order != 0 ? order : compare_terms(a.argument(), b.argument());
}

}  // namespace

std::strong_ordering compare_terms(const Term& a, const Term& b) {
  if (a == b) return std::strong_ordering::equal;
  if (a.size() != b.size()) return a.size() <=> b.size();
  checkpoint();
  return compare_spines(a, b);
}

}  // namespace scholium::rewriting
