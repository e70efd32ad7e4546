#include "tactics/classical/claset.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "tactics/goals/forward.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {
namespace {

std::size_t subgoals_of(const Thm& rule, bool is_elim) {
  std::size_t premises = 0;
  for (const Term* rest = &rule.conclusion(); is_rule_imp(*rest); rest = &rest->right()) ++premises;
  return premises - (is_elim ? 1 : 0);
}

/// A declaration is a rule to add, or a theorem whose rules are to go.
struct ClasetTable {
  static constexpr const char* kKey = "claset";

  static Datum encode(const ClassicalRule& rule) {
    return Datum::list({rule.declared, rule.thm, rule.is_elim, rule.safety});
  }

  void apply(const Datum& datum) {
    if (datum.items().size() == 1) return claset.remove(datum[0].thm());
    const bool is_elim = datum[2].flag();
    claset.add({datum[0].thm(), datum[1].thm(), is_elim, static_cast<Safety>(datum[3].number()),
                subgoals_of(datum[1].thm(), is_elim)});
  }

  Claset claset;
};

bool same_statement(const Thm& a, const Thm& b) { return a.conclusion() == b.conclusion(); }

std::optional<Thm> optional_theorem(const Theory& theory, Name name) {
  const Thm* const theorem = find_library_theorem(theory, name);
  return theorem == nullptr ? std::nullopt : std::optional(*theorem);
}

}  // namespace

ClassicalRule ClassicalRule::make(const Thm& theorem, RuleKind kind, Safety safety) {
  const bool is_elim = kind != RuleKind::Intro;
  if (is_elim && !is_rule_imp(theorem.conclusion())) {
    throw ProofError(kind == RuleKind::Elim ? "an elimination" : "a destruction",
                     " rule needs a premise, and this has none: ", theorem);
  }
  const Thm applied = kind == RuleKind::Dest ? make_elim(theorem) : theorem;
  return {theorem, applied, is_elim, safety, subgoals_of(applied, is_elim)};
}

const Term& ClassicalRule::pattern() const {
  return is_elim ? thm.conclusion().left() : conclusion_of(thm.conclusion());
}

std::vector<ClassicalRule> iff_rules(const Thm& theorem) {
  const std::vector<Term> conditions = premises_of(theorem.conclusion());
  const Safety safety = conditions.empty() ? Safety::Safe : Safety::Unsafe;
  const Thm core = undischarge(theorem, conditions.size());
  const Term& claim = core.conclusion();

  const auto derived = [&](const Term& premise, const Thm& result, RuleKind kind) {
    ClassicalRule rule = ClassicalRule::make(discharge(premise, discharge(conditions, result)), kind, safety);
    rule.declared = theorem;
    return rule;
  };
  if (is_iff(claim)) {
    return {derived(claim.right(), Thm::eq_mp(Thm::sym(core), Thm::assume(claim.right())), RuleKind::Intro),
            derived(claim.left(), Thm::eq_mp(core, Thm::assume(claim.left())), RuleKind::Dest)};
  }
  if (is_not(claim)) {
    const Thm falsity = not_elim(core, Thm::assume(claim.argument()));
    const Term anything = schematic(
        variant_name("R", [&](Name name) { return theorem.conclusion().mentions(schematic(name, Type::boolean())); }),
        Type::boolean());
    return {derived(claim.argument(), false_elim(falsity, anything), RuleKind::Elim)};
  }
  return {ClassicalRule::make(theorem, RuleKind::Intro, safety)};
}

void Claset::add(const ClassicalRule& rule) {
  Nets& both = nets_[static_cast<std::size_t>(rule.safety)];
  Net<Entry>& net = rule.is_elim ? both.eliminations : both.introductions;
  net.erase_if(rule.pattern(), [&](const Entry& entry) { return same_statement(entry.rule.thm, rule.thm); });
  net.insert(rule.pattern(), {rule, next_age_++});
}

void Claset::add_iff(const Thm& theorem) {
  for (const ClassicalRule& rule : iff_rules(theorem)) add(rule);
}

void Claset::remove(const Thm& theorem) {
  const Term& statement = theorem.conclusion();
  const Term& claim = conclusion_of(statement);
  std::vector<Term> patterns{claim};
  if (is_rule_imp(statement)) patterns.push_back(statement.left());
  if (is_iff(claim)) patterns.push_back(claim.left());
  if (is_not(claim)) patterns.push_back(claim.argument());
  const auto is_from_theorem = [&](const Entry& entry) { return same_statement(entry.rule.declared, theorem); };
  for (Nets& both : std::span(nets_).subspan(static_cast<std::size_t>(Safety::Safe))) {
    for (const Term& pattern : patterns) {
      both.introductions.erase_if(pattern, is_from_theorem);
      both.eliminations.erase_if(pattern, is_from_theorem);
    }
  }
}

Claset::Entries Claset::introductions(const Term& conclusion, Safety safety) const {
  return nets(safety).introductions.unifying(conclusion);
}

Claset::Entries Claset::eliminations(const Term& assumption, Safety safety) const {
  return nets(safety).eliminations.unifying(assumption);
}

std::vector<Thm> Claset::standard_rules(const Term& conclusion, const std::optional<Term>& first_fact) const {
  std::vector<Thm> rules;
  for (const Safety safety : {Safety::Basic, Safety::Safe, Safety::Unsafe, Safety::Manual}) {
    if (first_fact) {
      for (const Entry* entry : eliminations(conclusion_of(*first_fact), safety)) rules.push_back(entry->rule.thm);
    }
    for (const Entry* entry : introductions(conclusion, safety)) rules.push_back(entry->rule.thm);
  }
  return rules;
}

Claset claset_of(const Theory& theory) {
  static const Name bspec("bspec");
  static const Name pairing("surjective_pairing");
  Claset claset = theory.get<ClasetTable>().claset;
  claset.extras = {optional_theorem(theory, bspec), optional_theorem(theory, pairing)};
  return claset;
}

Theory declare_classical_rule(const Theory& theory, const Thm& theorem, RuleKind kind, Safety safety) {
  return theory.declare<ClasetTable>(ClasetTable::encode(ClassicalRule::make(theorem, kind, safety)));
}

Theory declare_classical_iff(const Theory& theory, const Thm& theorem) {
  Theory result = theory;
  for (const ClassicalRule& rule : iff_rules(theorem)) result = result.declare<ClasetTable>(ClasetTable::encode(rule));
  return result;
}

Theory remove_classical_rule(const Theory& theory, const Thm& theorem) {
  return theory.declare<ClasetTable>(Datum::list({theorem}));
}

}  // namespace scholium
