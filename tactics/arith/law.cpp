#include "tactics/arith/law.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/support/message.hpp"

namespace scholium {

Law::Law(const Thm& rule) : sequent_(rule) {
  std::vector<Turn> path;
  for (; is_rule_imp(sequent_.conclusion()); sequent_ = undischarge(sequent_)) {
    locate(sequent_.conclusion().left(), premise_count_++, path);
  }
  remaining_ = schematics_in(sequent_.conclusion());
  std::erase_if(remaining_, [&](const Term& variable) { return is_placed(variable); });
}

bool Law::is_placed(const Term& variable) const {
  return std::ranges::find(places_, variable, &Place::variable) != places_.end();
}

void Law::locate(const Term& pattern, std::size_t premise, std::vector<Turn>& path) {
  if (is_schematic(pattern) && !is_placed(pattern)) places_.push_back({pattern, premise, path});
  if (!pattern.is_application()) return;
  path.push_back(Turn::Function);
  locate(pattern.function(), premise, path);
  path.back() = Turn::Argument;
  locate(pattern.argument(), premise, path);
  path.pop_back();
}

Thm Law::operator()(std::initializer_list<Thm> premises, std::initializer_list<Term> values) const {
  if (values.size() != remaining_.size() || premises.size() != premise_count_) {
    throw ProofError("the law of arithmetic ", sequent_, " does not have the expected form");
  }
  Substitution substitution;
  substitution.terms.reserve(places_.size() + remaining_.size());
  for (const Place& place : places_) {
    const Term* value = &premises.begin()[place.premise].conclusion();
    for (const Turn turn : place.path) value = turn == Turn::Function ? &value->function() : &value->argument();
    substitution.terms.emplace_back(place.variable, *value);
  }
  for (std::size_t i = 0; i < remaining_.size(); ++i) {
    substitution.terms.emplace_back(remaining_[i], values.begin()[i]);
  }
  Thm instance = Thm::substitute(substitution, sequent_);
  for (const Thm& premise : premises) instance = Thm::cut(premise, instance);
  return instance;
}

}  // namespace scholium
