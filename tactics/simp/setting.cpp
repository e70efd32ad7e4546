#include "tactics/simp/setting.hpp"

#include <algorithm>

#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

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

template <class Visit>
void for_each_conjunct(const Thm& fact, const Visit& visit) {
  if (!is_conj(fact.conclusion())) return visit(fact);
  checkpoint();
  for_each_conjunct(conj_left(fact), visit);
  for_each_conjunct(conj_right(fact), visit);
}

}  // namespace

std::vector<RewriteRule> Assumptions::add(const Theory& theory, const Thm& fact, std::size_t origin) {
  std::vector<RewriteRule> added;
  for_each_conjunct(fact, [&](const Thm& part) {
    entries_ = entries_.prepend({part, origin});
    for (RewriteRule& rule : rules_of_assumption(theory, part)) {
      rule.origin = origin;
      rules_.add(rule);
      added.push_back(std::move(rule));
    }
  });
  return added;
}

void Assumptions::add_passive(const Thm& fact, std::size_t origin) {
  for_each_conjunct(fact, [&](const Thm& part) { entries_ = entries_.prepend({part, origin}); });
}

void Assumptions::remove(std::size_t origin, std::span<const RewriteRule> rules) {
  for (const RewriteRule& rule : rules) rules_.remove(rule);
  std::vector<Entry> kept(entries_.begin(), entries_.end());
  std::erase_if(kept, [&](const Entry& entry) { return entry.origin == origin; });
  entries_ = List<Entry>().prepend_all(kept);
}

std::vector<const RewriteRule*> Assumptions::candidates(const Term& term) const {
  std::vector<const RewriteRule*> found = rules_.candidates(term);
  std::erase_if(found, [&](const RewriteRule* rule) { return is_hidden(rule->origin); });
  return found;
}

std::vector<Thm> Assumptions::facts() const {
  std::vector<Thm> facts;
  facts.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    if (!is_hidden(entry.origin)) facts.push_back(entry.fact);
  }
  std::ranges::reverse(facts);
  return facts;
}

std::size_t NormalForms::position(const Term& term) const {
  for (std::size_t i = term.hash();; ++i) {
    const std::size_t at = i & (slots_.size() - 1);
    const Slot slot = slots_[at];
    if (slot.number == 0 || (slot.hash == term.hash() && entries_[slot.number - 1].term == term)) return at;
  }
}

const Rewritten* NormalForms::find(const Term& term) const {
  if (slots_.empty()) return nullptr;
  const Slot slot = slots_[position(term)];
  if (slot.number == 0) return nullptr;
  const Entry& entry = entries_[slot.number - 1];
  // The result of an equal term would bring the binder names of that term with it.
  const bool fits = !entry.result || entry.term.is_same(term) ||
                    (term.size() <= kLargestComparedByName && have_same_binder_names(entry.term, term));
  return fits ? &entry.result : nullptr;
}

void NormalForms::remember(const Term& term, const Rewritten& result) {
  if (2 * entries_.size() >= slots_.size()) grow();
  Slot& slot = slots_[position(term)];
  if (slot.number != 0) {
    entries_[slot.number - 1] = {term, result};
    return;
  }
  entries_.push_back({term, result});
  slot = {term.hash(), static_cast<std::uint32_t>(entries_.size())};
}

void NormalForms::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(std::max(kInitialSlots, 4 * slots_.size())));
  entries_.reserve(slots_.size() / 2);
  for (const Slot slot : old) {
    if (slot.number == 0) continue;
    std::size_t at = slot.hash;
    while (slots_[at & (slots_.size() - 1)].number != 0) ++at;
    slots_[at & (slots_.size() - 1)] = slot;
  }
}

std::any& Memories::operator[](Name owner) {
  for (auto& [name, memory] : entries_) {
    if (name == owner) return memory;
  }
  return entries_.emplace_front(owner, std::any()).second;
}

std::span<const Thm> Setting::facts() {
  if (!facts_) facts_ = assumptions.facts();
  return *facts_;
}

}  // namespace scholium::rewriting
