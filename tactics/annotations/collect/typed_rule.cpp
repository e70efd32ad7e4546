#include "tactics/annotations/collect/typed_rule.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::collection {

TypedRule::TypedRule(Thm rule) : rule_(std::move(rule)) {}

const TypedRule::Instance& TypedRule::at_types_of(std::initializer_list<Term> values) const {
  Type key = Type::boolean();
  for (const Term& value : values) key = Type::function(value.type(), key);
  if (const auto known = instances_.find(key); known != instances_.end()) return known->second;
  std::vector<Term> variables;
  for (const Term& value : values) variables.push_back(fresh_local("x", value.type()));
  const Thm typed = instance_of(rule_, variables);
  const std::vector<Term> premises = premises_of(typed.conclusion());
  return instances_.emplace(key, Instance{undischarge(typed, premises.size()), variables, premises}).first->second;
}

Thm TypedRule::operator()(std::initializer_list<Term> values, std::initializer_list<Thm> premises) const {
  const Instance& instance = at_types_of(values);
  Substitution substitution;
  for (const Term& value : values)
    substitution.terms.emplace_back(instance.variables[substitution.terms.size()], value);
  const Thm sequent = substitute(substitution, instance.sequent);
  Thm result = sequent;
  for (auto wanted = instance.premises.begin(); const Thm& premise : premises) {
    const bool fits = std::ranges::count(sequent.hypotheses(), premise.conclusion()) != 0;
    result = Thm::cut(fits ? premise : coerce(premise, substitute(substitution, *wanted)), result);
    ++wanted;
  }
  return result;
}

}  // namespace scholium::collection
