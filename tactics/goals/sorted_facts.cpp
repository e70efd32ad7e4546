#include "tactics/goals/sorted_facts.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/logic/sorts.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

void add_constants(const Term& term, std::vector<Term>& found) {
  std::unordered_set<Term> seen(found.begin(), found.end());
  any_subterm(term, [&](const Term& part) {
    if (part.is_constant() && seen.insert(part).second) found.push_back(part);
    return false;
  });
}

std::optional<Type> sorted_variable_in(const Thm& fact) {
  for (const Type variable : type_variables(fact.conclusion(), kSchematicTypeBit)) {
    if (variable.tag()) return variable;
  }
  return std::nullopt;
}

std::vector<Type> types_for(Type variable, const Thm& fact, std::span<const Term> in_use) {
  std::vector<Term> own;
  add_constants(fact.conclusion(), own);
  std::vector<Type> types;
  for (const Term& general : own) {
    for (const Term& used : in_use) {
      TypeSubstitution instance;
      if (!used.is(general.constant()) || !match_type(general.type(), used.type(), instance)) continue;
      const Type type = substitute(instance, variable);
      const bool is_known = (type.summary() & (kSchematicTypeBit | kUnknownTypeBit)) == 0;
      if (is_known && has_sort(type, Sort::of(variable)) && std::ranges::count(types, type) == 0) types.push_back(type);
    }
  }
  return types;
}

void add_instances(const Thm& fact, std::span<const Term> in_use, std::vector<Thm>& instances) {
  checkpoint();
  const std::optional<Type> variable = sorted_variable_in(fact);
  const std::vector<Type> types = variable ? types_for(*variable, fact, in_use) : std::vector<Type>();
  if (types.empty()) instances.push_back(fact);
  for (const Type type : types) add_instances(substitute({{{*variable, type}}, {}}, fact), in_use, instances);
}

}  // namespace

std::vector<Thm> at_types_in_use(std::span<const Thm> facts, const Goal& goal) {
  if (std::ranges::none_of(facts, [](const Thm& fact) { return sorted_variable_in(fact).has_value(); }))
    return {facts.begin(), facts.end()};
  std::vector<Term> in_use;
  add_constants(goal.statement(), in_use);
  for (const Thm& fact : facts) add_constants(fact.conclusion(), in_use);
  std::vector<Thm> instances;
  for (const Thm& fact : facts) add_instances(fact, in_use, instances);
  return instances;
}

}  // namespace scholium
