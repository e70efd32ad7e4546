#include "tactics/packages/lifting/quotients.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/lifting/relations.hpp"
#include "tactics/packages/lifting/transfer.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/map.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

struct LiftedTypes {
  static constexpr const char* kKey = "lifted_types";

  void apply(const Datum& datum) {
    const LiftedType type{{datum[0].thm()}, datum[1].map(&Datum::thm), datum[2].map(&Datum::thm)};
    // Outside the context whose assumptions it needs, a quotient is of no use.
    if (is_rule_imp(type.quotient.theorem.conclusion())) return;
    by_type.set(type.quotient.abstract_type().op().identity(), type);
  }

  Map<const void*, LiftedType> by_type;
};

/// The instance of `rule` whose conclusion is a quotient between these types.
std::optional<Thm> at_types(const Thm& rule, Type raw, Type abstract) {
  const Term& conclusion = conclusion_of(rule.conclusion());
  Bindings bindings;
  if (!conclusion.is_application() || !bindings.bind_type(conclusion.argument().type(), relation_type(raw, abstract)))
    return std::nullopt;
  return bindings(rule);
}

/// For two types with one operator, as `int list` and `'a word list` have.
Quotient quotient_within(const Theory& theory, Type raw, Type abstract) {
  for (const Fact& rule : library_facts(theory, "quot_map")) {
    const std::optional<Thm> instance = at_types(rule.thm, raw, abstract);
    if (!instance) continue;
    return {match_mp(*instance, mapped(premises_of(instance->conclusion()), [&](const Term& premise) {
      return quotient_between(theory, left_type(premise.argument()), right_type(premise.argument())).theorem;
    }))};
  }
  throw ProofError("cannot lift ", raw, " to ", abstract, ", since no rule in quot_map is about that type");
}

std::optional<Thm> prove_by_rules(const Theory& theory, const std::vector<Thm>& rules, const Term& goal) {
  checkpoint();
  if (is_call(goal, library_constant(theory, "left_unique"), 1) ||
      is_call(goal, library_constant(theory, "left_total"), 1)) {
    const Thm folding = or_refl(goal, fold_correspondences(theory, goal));
    const std::optional<Thm> proved = prove_by_transfer_rules(theory, rhs(folding));
    return proved ? std::optional(Thm::eq_mp(Thm::sym(folding), *proved)) : std::nullopt;
  }
  for (const Thm& rule : rules) {
    const std::optional<Bindings> bindings = match(conclusion_of(rule.conclusion()), goal);
    if (!bindings) continue;
    std::optional<Thm> proved = (*bindings)(rule);
    while (proved && is_rule_imp(proved->conclusion())) {
      const std::optional<Thm> premise = prove_by_rules(theory, rules, lhs(*proved));
      proved = premise ? std::optional(modus_ponens(*proved, *premise)) : std::nullopt;
    }
    if (proved) return coerce(*proved, goal);
  }
  return std::nullopt;
}

std::optional<Thm> prove_property(const Theory& theory, Name property, const Term& relation) {
  std::vector<Thm> rules = theorems_of(library_facts(theory, "reflexivity_rule"));
  theory.get<LiftedTypes>().by_type.for_each(
      [&](const void*, const LiftedType& type) { rules = joined(std::move(rules), type.reflexivity); });
  return prove_by_rules(theory, rules, call(library_constant(theory, property), {relation}));
}

}  // namespace

Thm Quotient::law(const Theory& theory, Name name, std::initializer_list<Term> values) const {
  return instance_of(match_mp(library_theorem(theory, name), {theorem}), values);
}

Theory add_lifted_type(const Theory& theory, const LiftedType& type) {
  return theory.declare<LiftedTypes>(
      Datum::list({type.quotient.theorem, Datum::list_of(type.reflexivity), Datum::list_of(type.foldings)}));
}

std::optional<Quotient> find_quotient(const Theory& theory, Type abstract) {
  if (abstract.is_variable()) return std::nullopt;
  const LiftedType* type = theory.get<LiftedTypes>().by_type.find(abstract.op().identity());
  if (type == nullptr) return std::nullopt;
  Bindings bindings;
  if (!bindings.bind_type(type->quotient.abstract_type(), abstract)) {
    throw ProofError("cannot lift to ", abstract, ", which is no instance of ", type->quotient.abstract_type(),
                     "\nhint: a type variable may lack its sort");
  }
  return Quotient{bindings(type->quotient.theorem)};
}

Quotient quotient_between(const Theory& theory, Type raw, Type abstract) {
  if (raw == abstract) return {at_types(library_theorem(theory, "identity_quotient"), raw, abstract).value()};
  if (!raw.is_variable() && abstract.is(raw.op())) return quotient_within(theory, raw, abstract);
  const std::optional<Quotient> outer = find_quotient(theory, abstract);
  if (!outer) throw ProofError("cannot lift ", raw, " to ", abstract, "\nhint: a subtype needs setup_lifting");
  if (outer->raw_type() == raw) return *outer;
  const Quotient inner = quotient_between(theory, raw, outer->raw_type());
  return {match_mp(library_theorem(theory, "Quotient_compose"), {inner.theorem, outer->theorem})};
}

Rewritten fold_correspondences(const Theory& theory, const Term& term) {
  std::vector<Thm> composed;
  std::vector<Thm> plain;
  theory.get<LiftedTypes>().by_type.for_each([&](const void*, const LiftedType& type) {
    if (type.foldings.empty()) return;
    composed.push_back(type.foldings.front());
    plain.push_back(type.foldings.back());
  });
  const Rewritten first = bottom_up(term, rewriting_with(std::move(composed)));
  return chain(first, bottom_up(result_of(term, first), rewriting_with(std::move(plain))));
}

std::optional<Thm> prove_reflexive(const Theory& theory, const Term& relation) {
  return prove_property(theory, "reflp", relation);
}

std::optional<Thm> prove_within_equality(const Theory& theory, const Term& relation) {
  return prove_property(theory, "within_equality", relation);
}

}  // namespace scholium
