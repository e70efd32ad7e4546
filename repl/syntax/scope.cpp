#include "repl/syntax/scope.hpp"

#include <algorithm>
#include <string>
#include <unordered_set>

#include "repl/syntax/notation/variable_names.hpp"
#include "repl/syntax/yielding_names.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

Term body_of(const Goal& goal) { return make_rule({}, goal.assumptions, goal.conclusion); }

}  // namespace

bool has_part_left_open(Type type) { return std::ranges::any_of(scholium::type_variables(type), is_left_open); }

void Scope::fix_types_in(Type type) {
  for (const Type variable : scholium::type_variables(type)) {
    if (variable.serial() == 0) type_variables.set(variable.name(), variable);
  }
}

void Scope::fix(Name name, const Term& variable) {
  variables.set(name, variable);
  untyped_variables.erase(name);
  partial_types.erase(name);
  fix_types_in(variable.type());
}

void Scope::fix_all_in(const Term& term) {
  for (const Type variable : scholium::type_variables(term)) fix_types_in(variable);
  for (const Term& variable : free_variables(term)) {
    const Name name = variable.name();
    const Serial* untyped = untyped_variables.find(name);
    const bool is_new = is_plain(variable) && !variables.contains(name) &&
                        (find_denotation(theory, name) == nullptr || is_yielding_name(theory, name));
    if (untyped != nullptr ? *untyped == variable.serial() : is_new) fix(variable);
  }
}

void UnknownNames::add_to(Scope& scope, const Term& term) {
  for (const Term& unknown : unknowns_in(term)) {
    const auto is_taken = [&](Name name) {
      const Term* meaning = scope.abbreviations.find(name);
      return given_.contains(name) || (meaning != nullptr && *meaning != unknown);
    };
    const auto [entry, is_new] = names_.emplace(unknown, unknown.name());
    if (is_new) {
      while (is_taken(entry->second)) entry->second = unknown.name().str() + std::to_string(++counts_[unknown.name()]);
      given_.insert(entry->second);
    }
    scope.abbreviations.set(entry->second, unknown);
  }
}

std::vector<Name> parameter_names(const Scope& scope, const Goal& goal) {
  if (goal.parameters.empty()) return {};
  const Term body = body_of(goal);
  const std::unordered_set<Term> parameters(goal.parameters.begin(), goal.parameters.end());
  std::unordered_set<Name> taken;
  for (const Term& variable : free_variables(body)) {
    if ((is_plain(variable) || is_local(variable)) && !parameters.contains(variable)) taken.insert(variable.name());
  }
  for (const Constant constant : constants_in(body)) taken.insert(base_name(constant.name()));

  std::vector<Name> names;
  for (const Term& parameter : goal.parameters.oldest_first()) {
    names.push_back(syntax::available_name(scope.theory.get<syntax::Grammar>(), parameter.name(), names.size(),
                                           [&](Name name) { return taken.contains(name); }));
    taken.insert(names.back());
  }
  return names;
}

Scope scope_of_goal(const Scope& scope, const Goal& goal) {
  UnknownNames unknowns;
  return scope_of_goal(scope, goal, unknowns);
}

Scope scope_of_goal(const Scope& scope, const Goal& goal, UnknownNames& unknowns) {
  Scope inner = scope;
  const Term body = body_of(goal);
  inner.fix_all_in(body);
  const std::vector<Name> names = parameter_names(scope, goal);
  const std::vector<Term> parameters = goal.parameters.oldest_first();
  for (std::size_t i = 0; i < names.size(); ++i) inner.fix(names[i], parameters[i]);
  unknowns.add_to(inner, body);
  return inner;
}

}  // namespace scholium
