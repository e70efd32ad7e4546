#include "tactics/annotations/collect/names.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::collection {
namespace {

/// `⊢ fst p = a`, within `case p of (a, b) ⇒ …`.
Rewritten as_component(const Library& library, const Knowledge& knowledge, const Term& term) {
  const Thm* pattern =
      term.is_application() && term.argument().is_variable() ? knowledge.branch_on(term.argument()) : nullptr;
  if (pattern == nullptr || !match(library.lemma("pair_components").conclusion().left(), pattern->conclusion()))
    return std::nullopt;
  const Thm both = match_mp(library.lemma("pair_components"), {*pattern});
  for (const Thm& component : {conj_left(both), conj_right(both)}) {
    if (lhs(component) == term) return component;
  }
  return std::nullopt;
}

/// Whether it reads `c … state`.
bool is_named(const Term& formula, const Term& state) {
  return formula.is_application() && formula.argument() == state && head_of(formula).is_constant() &&
         !formula.function().mentions(state);
}

/// Extends `bindings` so that each of the `patterns` is one of the `facts`.
std::optional<Bindings> find_all(std::span<const Term> patterns, const std::vector<Thm>& facts,
                                 const Bindings& bindings) {
  if (patterns.empty()) return bindings;
  for (const Thm& fact : facts) {
    Bindings extended = bindings;
    if (!match(patterns.front(), fact.conclusion(), extended)) continue;
    if (std::optional<Bindings> all = find_all(patterns.subspan(1), facts, extended)) return all;
  }
  return std::nullopt;
}

/// `⊢ c ?x state = body`, if `definition` is that of a predicate on such states.
std::optional<Thm> at_state(const Thm& definition, const Term& state) {
  const Term& left = lhs(definition);
  if (left.type() == Type::function(state.type(), Type::boolean()))
    return beta_normal(cong_function(definition, state));
  const bool ends_with_state =
      left.type() == Type::boolean() && left.is_application() && left.argument().type() == state.type();
  return ends_with_state ? std::optional(instantiate({{}, {{left.argument(), state}}}, definition)) : std::nullopt;
}

/// Folds one instance of `⊢ c ?x state = body`; false if there is none.
bool fold(const Assertions& assertions, const Thm& definition, const Term& state, std::vector<Thm>& conjuncts) {
  const std::vector<Term> parts = assertions.conjuncts(rhs(definition));
  const auto has_name = [&](const Term& part) { return is_named(part, state); };
  if (parts.size() > 1 && std::ranges::any_of(parts, has_name)) return false;
  const std::optional<Bindings> bindings = find_all(parts, conjuncts, Bindings());
  if (!bindings) return false;
  const Thm instance = (*bindings)(definition);
  if (has_schematics(instance.conclusion()) || !has_name(lhs(instance))) return false;
  const bool is_new = std::ranges::count(conjuncts, lhs(instance), &Thm::conclusion) == 0;
  Entailment known(assertions);
  for (const Thm& conjunct : conjuncts) known.add(conjunct);
  const std::optional<Thm> body = known.prove(rhs(instance));
  if (!body) return false;
  const std::vector<Term> replaced = assertions.conjuncts(rhs(instance));
  const auto is_part = [&](const Thm& conjunct) { return std::ranges::count(replaced, conjunct.conclusion()) != 0; };
  if (is_new) conjuncts.insert(std::ranges::find_if(conjuncts, is_part), Thm::eq_mp(Thm::sym(instance), *body));
  return std::erase_if(conjuncts,
                       [&](const Thm& conjunct) { return is_part(conjunct) && !has_name(conjunct.conclusion()); }) !=
             0 ||
         is_new;
}

}  // namespace

Thm with_variables(const Library& library, const Knowledge& knowledge, const Thm& fact, const Scope& scope,
                   const Term& statement) {
  std::vector<Thm> names;
  for (const Known& known : knowledge.lasting()) {
    if (known.role != Role::Name || !scope.contains(lhs(known.theorem))) continue;
    const Term& value = rhs(known.theorem);
    const bool is_name_too = value.is_variable() && scope.contains(value);
    if (is_name_too ? statement.mentions(lhs(known.theorem)) && !statement.mentions(value)
                    : !unfixed_variables(value).empty())
      names.push_back(Thm::sym(known.theorem));
  }
  Thm named = fact;
  for (const Thm& name : names) {
    if (!occurs_in(lhs(name), named.conclusion()) || lhs(name).mentions(rhs(name))) continue;
    named = rewrite_by(named, bottom_up(named.conclusion(), [&](const Term& part) {
                         return part == lhs(name) ? Rewritten(name) : std::nullopt;
                       }));
  }
  return rewrite_by(
      named, bottom_up(named.conclusion(), [&](const Term& part) { return as_component(library, knowledge, part); }));
}

std::vector<Thm> with_predicates(const Library& library, const Knowledge& knowledge, std::vector<Thm> conjuncts) {
  std::vector<Thm> definitions;
  for (const Thm& definition : knowledge.definitions()) {
    if (std::optional<Thm> applied = at_state(definition, knowledge.state()))
      definitions.push_back(*std::move(applied));
  }
  const auto folds = [&](const Thm& definition) {
    return fold(library.assertions, definition, knowledge.state(), conjuncts);
  };
  while (std::ranges::any_of(definitions, folds)) checkpoint();
  return conjuncts;
}

}  // namespace scholium::collection
