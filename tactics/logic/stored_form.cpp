// The form in which facts are stored; see `as_rule` and `export_rule` in rules.hpp.

#include <algorithm>
#include <unordered_set>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

/// Hands out names that no schematic variable of a statement has.
class SchematicNames {
 public:
  explicit SchematicNames(const Term& statement) {
    for (const Term& variable : schematics_in(statement)) taken_.insert(variable.name());
    for (const Type variable : type_variables(statement, kSchematicTypeBit)) taken_.insert(variable.name());
  }

  Name claim(Name wish) {
    const Name name =
        variant_name(wish == Name("_") ? Name("uu") : wish, [&](Name other) { return taken_.contains(other); });
    taken_.insert(name);
    return name;
  }

 private:
  std::unordered_set<Name> taken_;
};

Thm open_spine(const Thm& theorem, SchematicNames& names) {
  const Term& statement = theorem.conclusion();
  if (is_rule_all(statement)) {
    const Term& predicate = statement.argument();
    const Name name = names.claim(predicate.is_abstraction() ? predicate.name() : Name("x"));
    return open_spine(specialize(theorem, schematic(name, predicate.type().domain())), names);
  }
  if (!is_rule_all(conclusion_of(statement))) return theorem;
  return discharge(statement.left(), open_spine(undischarge(theorem), names));
}

}  // namespace

Thm as_rule(const Thm& theorem) {
  if (!is_rule_all(conclusion_of(theorem.conclusion()))) return theorem;
  SchematicNames names(theorem.conclusion());
  return open_spine(theorem, names);
}

Thm export_rule(const Thm& theorem, const std::function<bool(const Term&)>& keeps,
                const std::function<bool(Type)>& keeps_type) {
  const Term& statement = theorem.conclusion();
  std::vector<Type> held_types;
  for (const Term& hypothesis : assumptions_of(theorem)) {
    for (const Type variable : type_variables(hypothesis)) held_types.push_back(variable);
  }
  std::vector<Term> released;
  for (const Term& variable : free_variables(statement)) {
    if (is_schematic(variable)) continue;
    const auto mentions = [&](const Term& hypothesis) { return hypothesis.mentions(variable); };
    if (is_fixed(variable) || (keeps && keeps(variable)) || std::ranges::any_of(theorem.hypotheses(), mentions)) {
      for (const Type held : type_variables(variable.type())) held_types.push_back(held);
    } else {
      released.push_back(variable);
    }
  }

  SchematicNames names(statement);
  Substitution substitution;
  for (const Type variable : type_variables(statement)) {
    if (is_schematic(variable) || is_fixed(variable) || (keeps_type && keeps_type(variable))) continue;
    if (std::ranges::find(held_types, variable) != held_types.end()) continue;
    substitution.types.emplace_back(variable,
                                    Type::variable(names.claim(variable.name()), kSchematicSerial, variable.tag()));
  }
  for (const Term& variable : released) {
    const Type type = substitute(substitution.types, variable.type());
    substitution.terms.emplace_back(Term::variable(variable.name(), type, variable.serial()),
                                    schematic(names.claim(variable.name()), type));
  }
  if (substitution.types.empty() && substitution.terms.empty()) return as_rule(theorem);
  return as_rule(substitute(substitution, theorem));
}

}  // namespace scholium
