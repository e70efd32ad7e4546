#include "tactics/simp/instance.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium::rewriting {
namespace {

using Renaming = std::vector<std::pair<Name, Name>>;

void collect_names(const Term& pattern, const Term& target, Renaming& renaming) {
  if (pattern.kind() != target.kind()) return;
  if (pattern.is_abstraction()) {
    // A name that the user left out says nothing.
    if (target.name() != pattern.name() && target.name().str() != "_")
      renaming.emplace_back(pattern.name(), target.name());
    collect_names(pattern.body(), target.body(), renaming);
  } else if (pattern.is_application()) {
    collect_names(pattern.function(), target.function(), renaming);
    collect_names(pattern.argument(), target.argument(), renaming);
  }
}

Term renamed(const Term& term, const Renaming& renaming) {
  if (term.is_application()) {
    Term function = renamed(term.function(), renaming);
    Term argument = renamed(term.argument(), renaming);
    const bool is_same = function.is_same(term.function()) && argument.is_same(term.argument());
    return is_same ? term : Term::apply(std::move(function), std::move(argument));
  }
  if (!term.is_abstraction()) return term;
  const auto entry = std::ranges::find(renaming, term.name(), &Renaming::value_type::first);
  const Term outer = entry != renaming.end() ? term.renamed(entry->second) : term;
  if (!any_subterm(term.body(), &Term::is_abstraction)) return outer;
  const auto [variable, body] = open_fresh(outer);
  return Term::lambda(variable, renamed(body, renaming));
}

Term with_renamed_right(const Term& rule, const Renaming& renaming) {
  return rule.function()(is_rule_imp(rule) ? with_renamed_right(rule.right(), renaming)
                                           : renamed(rule.right(), renaming));
}

}  // namespace

Thm with_names_of(const Term& redex, const Thm& rule) {
  Renaming renaming;
  collect_names(conclusion_of(rule.conclusion()).left(), redex, renaming);
  return renaming.empty() ? rule : restate(rule, with_renamed_right(rule.conclusion(), renaming));
}

Thm instance_at(const Term& redex, const Thm& rule, const Bindings& bindings, std::span<const Thm> conditions) {
  const bool is_ground = bindings.terms.empty() && bindings.types.empty();
  const Thm equation = modus_ponens(is_ground ? rule : substitute(bindings.substitution(), rule), conditions);
  const Thm reduced = rewrite_rhs(equation, beta_conv(rhs(equation)));
  const Rewritten bridge = prove_convertible(redex, lhs(equation));
  return bridge ? Thm::trans(*bridge, reduced) : reduced;
}

Freezer::Freezer(const Term& term) {
  for (const Type variable : type_variables(term, kSchematicTypeBit)) {
    if (!is_schematic(variable)) continue;
    // No name that a user can write starts with a question mark.
    const Type fixed = Sort::of(variable).variable("?" + variable.name().str());
    freezing_.types.emplace_back(variable, fixed);
    thawing_.types.emplace_back(fixed, variable);
  }
  for (const Term& variable : schematics_in(term)) {
    const Type type = substitute(freezing_.types, variable.type());
    const Term fixed = fresh_local(variable.name(), type);
    freezing_.terms.emplace_back(schematic(variable.name(), type), fixed);
    thawing_.terms.emplace_back(Term::variable(fixed.name(), variable.type(), fixed.serial()), variable);
  }
}

}  // namespace scholium::rewriting
