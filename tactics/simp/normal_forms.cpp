#include "tactics/simp/normal_forms.hpp"

#include <algorithm>
#include <utility>

namespace scholium::rewriting {
namespace {

constexpr std::size_t kInitialSlots = 64;
constexpr std::uint32_t kLargestComparedByName = 256;

/// For terms that are equal.
bool have_same_binder_names(const Term& a, const Term& b) {
  if (a.is_same(b)) return true;
  if (a.is_abstraction()) return a.name() == b.name() && have_same_binder_names(a.body(), b.body());
  return !a.is_application() ||
         (have_same_binder_names(a.function(), b.function()) && have_same_binder_names(a.argument(), b.argument()));
}

}  // namespace

const Rewritten* NormalForms::find(const Term& term) {
  const Entry* entry = young_.find(term);
  if (entry == nullptr) {
    const Entry* earlier = old_.find(term);
    if (earlier == nullptr) return nullptr;
    entry = &young_.set(*earlier);
  }
  // The result of an equal term would bring the binder names of that term with it.
  const bool fits = !entry->result || entry->term.is_same(term) ||
                    (term.size() <= kLargestComparedByName && have_same_binder_names(entry->term, term));
  return fits ? &entry->result : nullptr;
}

void NormalForms::remember(const Term& term, const Rewritten& result, std::size_t capacity) {
  if (young_.size() >= capacity) old_ = std::exchange(young_, {});
  young_.set({term, result});
}

std::size_t NormalForms::Table::position(const Term& term) const {
  for (std::size_t i = term.hash();; ++i) {
    const std::size_t at = i & (slots_.size() - 1);
    const Slot slot = slots_[at];
    if (slot.number == 0 || (slot.hash == term.hash() && entries_[slot.number - 1].term == term)) return at;
  }
}

const NormalForms::Entry* NormalForms::Table::find(const Term& term) const {
  if (slots_.empty()) return nullptr;
  const Slot slot = slots_[position(term)];
  return slot.number != 0 ? &entries_[slot.number - 1] : nullptr;
}

const NormalForms::Entry& NormalForms::Table::set(const Entry& entry) {
  if (2 * entries_.size() >= slots_.size()) grow();
  Slot& slot = slots_[position(entry.term)];
  if (slot.number != 0) return entries_[slot.number - 1] = entry;
  slot = {entry.term.hash(), static_cast<std::uint32_t>(entries_.size() + 1)};
  return entries_.emplace_back(entry);
}

void NormalForms::Table::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(std::max(kInitialSlots, 4 * slots_.size())));
  entries_.reserve(slots_.size() / 2);
  for (const Slot slot : old) {
    if (slot.number == 0) continue;
    std::size_t at = slot.hash;
    while (slots_[at & (slots_.size() - 1)].number != 0) ++at;
    slots_[at & (slots_.size() - 1)] = slot;
  }
}

}  // namespace scholium::rewriting
