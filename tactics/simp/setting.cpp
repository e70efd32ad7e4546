#include "tactics/simp/setting.hpp"

#include <algorithm>

#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::rewriting {
namespace {

template <class Visit>
void for_each_conjunct(const Thm& fact, const Visit& visit) {
  if (!is_conj(fact.conclusion())) return visit(fact);
  checkpoint();
  for_each_conjunct(conj_left(fact), visit);
  for_each_conjunct(conj_right(fact), visit);
}

/// In `a = b ∧ b = a`, the second equation would loop with the first.
bool is_undone_by(std::span<const RewriteRule> earlier, const RewriteRule& rule) {
  return !earlier.empty() && earlier.back().left() == rule.right() && earlier.back().right() == rule.left();
}

}  // namespace

std::vector<RewriteRule> Assumptions::add(const Theory& theory, const Thm& fact, std::size_t origin) {
  std::vector<RewriteRule> added;
  for_each_conjunct(fact, [&](const Thm& part) {
    entries_ = entries_.prepend({part, origin});
    for (RewriteRule& rule : rules_of_assumption(theory, part)) {
      if (is_undone_by(added, rule)) continue;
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
  removed_.set(origin, true);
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
    if (!is_hidden(entry.origin) && !removed_.contains(entry.origin)) facts.push_back(entry.fact);
  }
  std::ranges::reverse(facts);
  return facts;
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
