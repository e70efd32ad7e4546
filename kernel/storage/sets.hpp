#pragma once

#include <algorithm>
#include <iterator>
#include <memory>
#include <span>
#include <vector>

#include "kernel/storage/interning.hpp"
#include "kernel/thm.hpp"

// Immutable sets of hypotheses and of assumptions, shared between theorems. `join` is union.

namespace scholium::storage {

using Hypotheses = std::shared_ptr<const std::vector<Term>>;  ///< Sorted by hash; null if there are none.
using Basis = const std::vector<Assumption>*;                 ///< Sorted and interned; null if empty.

inline bool contains(std::span<const Term> sorted, const Term& term) {
  auto at = std::ranges::lower_bound(sorted, term.hash(), {}, &Term::hash);
  while (at != sorted.end() && at->hash() == term.hash() && *at != term) ++at;
  return at != sorted.end() && at->hash() == term.hash();
}

inline Hypotheses hypothesis_set(std::span<const Term> terms) {
  if (terms.empty()) return nullptr;
  std::vector<Term> set;
  set.reserve(terms.size());
  for (const Term& term : terms) {
    if (!contains(set, term)) set.insert(std::ranges::upper_bound(set, term.hash(), {}, &Term::hash), term);
  }
  return std::make_shared<const std::vector<Term>>(std::move(set));
}

inline Hypotheses join(const Hypotheses& a, const Hypotheses& b) {
  if (!a || !b || a == b) return a ? a : b;
  if (a->size() < b->size()) return join(b, a);
  if (std::ranges::all_of(*b, [&](const Term& term) { return contains(*a, term); })) return a;
  std::vector<Term> both = *a;
  std::ranges::copy_if(*b, std::back_inserter(both), [&](const Term& term) { return !contains(*a, term); });
  std::ranges::sort(both, {}, &Term::hash);
  return std::make_shared<const std::vector<Term>>(std::move(both));
}

inline Hypotheses without(const Hypotheses& set, const Term& term) {
  if (!set || !contains(*set, term)) return set;
  if (set->size() == 1) return nullptr;
  std::vector<Term> rest = *set;
  std::erase(rest, term);
  return std::make_shared<const std::vector<Term>>(std::move(rest));
}

inline Basis basis_of(std::vector<Assumption> assumptions) {
  static constinit interning::Table<std::vector<Assumption>, 1 << 10> bases;
  if (assumptions.empty()) return nullptr;
  std::ranges::sort(assumptions, {}, &Assumption::identity);
  assumptions.erase(std::unique(assumptions.begin(), assumptions.end()), assumptions.end());
  std::uint32_t hash = 0;
  for (const Assumption each : assumptions) hash = interning::mix(hash, std::hash<const void*>{}(each.identity()));
  return &bases.intern(
      hash, [&](const auto& known) { return known == assumptions; }, [&] { return assumptions; });
}

inline Basis join(Basis a, Basis b) {
  if (a == nullptr || b == nullptr || a == b) return a != nullptr ? a : b;
  if (a->size() < b->size()) std::swap(a, b);
  if (std::ranges::includes(*a, *b, {}, &Assumption::identity, &Assumption::identity)) return a;
  std::vector<Assumption> both = *a;
  both.insert(both.end(), b->begin(), b->end());
  return basis_of(std::move(both));
}

}  // namespace scholium::storage
