#include "tactics/simp/simpset.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "tactics/logic/variables.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/simp/simp_rules.hpp"

namespace scholium {
namespace {

using rewriting::CongRule;
using rewriting::RewriteRule;

void add_rule(SimpRules& rules, const RewriteRule& rule) {
  // The arguments of a locale can make a rule trivial, as the identity does with `f x = x`.
  if (rule.left() == rule.right()) return;
  rules.rewrites.remove(rule);
  rules.rewrites.add(rule);
}

void add_trigger(SimpRules& rules, const SimpRules::Trigger& trigger) {
  if (is_schematic(trigger.pattern)) {
    rules.type_triggers = rules.type_triggers.prepend(trigger);
  } else {
    rules.triggers.insert(trigger.pattern, trigger);
  }
}

void remove_triggers(SimpRules& rules, Name procedure) {
  for (const SimpRules::Trigger& trigger : std::exchange(rules.type_triggers, {}).oldest_first()) {
    if (trigger.procedure != procedure) add_trigger(rules, trigger);
  }
  const Net<SimpRules::Trigger> before = rules.triggers;
  for (const SimpRules::Trigger* trigger : before.all()) {
    if (trigger->procedure != procedure) continue;
    rules.triggers.erase_if(trigger->pattern, [&](const auto& other) { return other.procedure == procedure; });
  }
}

enum class Change : std::uint8_t {
  AddRules,
  RemoveRules,
  AddCong,
  RemoveCong,
  AddSplit,
  RemoveSplit,
  AddTrigger,
  RemoveProcedure,
  AddSolver
};

struct SimpTable {
  static constexpr const char* kKey = "simp";

  void apply(const Datum& declaration) {
    const Datum& subject = declaration[1];
    switch (static_cast<Change>(declaration[0].number())) {
      case Change::AddRules:
        for (const Datum& rule : subject.items()) add_rule(rules, RewriteRule::decode(rule));
        break;
      case Change::RemoveRules:
        for (const Datum& rule : subject.items()) rules.rewrites.remove(RewriteRule::decode(rule));
        break;
      case Change::AddCong: {
        const CongRule rule = CongRule::decode(subject);
        rules.congruences.set(rule.head, rule);
        break;
      }
      case Change::RemoveCong: rules.congruences.erase(subject.name()); break;
      case Change::AddSplit:
        // The assumptions of a context make it conditional, and then it is no rule for splitting.
        if (!is_rule_imp(subject.thm().conclusion())) rules.splitter.add(subject.thm());
        break;
      case Change::RemoveSplit:
        if (!is_rule_imp(subject.thm().conclusion())) rules.splitter.remove(subject.thm());
        break;
      case Change::AddTrigger: add_trigger(rules, {subject[0].name(), subject[1].term()}); break;
      case Change::RemoveProcedure: remove_triggers(rules, subject.name()); break;
      case Change::AddSolver:
        if (std::ranges::count(rules.solvers, subject.name()) == 0)
          rules.solvers = rules.solvers.prepend(subject.name());
        break;
    }
  }

  SimpRules rules;
};

Theory declare(const Theory& theory, Change change, Datum subject) {
  return theory.declare<SimpTable>(Datum::list({change, std::move(subject)}));
}

Datum encoded_rules(const Theory& theory, const Fact& fact) {
  return Datum::list_of(rewriting::rules_of_fact(theory, fact), &RewriteRule::encode);
}

}  // namespace

Simpset::Simpset(Theory theory, const ProcedureCatalogue* catalogue)
    : theory_(std::move(theory)),
      catalogue_(catalogue != nullptr ? catalogue : &builtin_procedures()),
      rules_(std::make_shared<SimpRules>(theory_.get<SimpTable>().rules)) {}

SimpRules& Simpset::own_rules() {
  if (!is_sole_owner(rules_)) rules_ = std::make_shared<SimpRules>(*rules_);
  return *rules_;
}

void Simpset::add(const Fact& fact) {
  for (const RewriteRule& rule : rewriting::rules_of_fact(theory_, fact)) add_rule(own_rules(), rule);
}

void Simpset::add(std::span<const Fact> facts) {
  // Of rules that overlap, the newest is tried first: that should be the first of the list.
  std::for_each(facts.rbegin(), facts.rend(), [&](const Fact& fact) { add(fact); });
}

void Simpset::remove(const Fact& fact) {
  for (const RewriteRule& rule : rewriting::rules_of_fact(theory_, fact)) own_rules().rewrites.remove(rule);
}

void Simpset::flip(const Fact& fact) {
  remove(fact);
  add(Fact(rewriting::reversed_equation(fact.thm), fact.name));
}

void Simpset::add_cong(const Fact& fact) {
  const CongRule rule = CongRule::make(fact);
  own_rules().congruences.set(rule.head, rule);
}

void Simpset::remove_cong(const Fact& fact) { own_rules().congruences.erase(CongRule::make(fact).head); }
void Simpset::add_split(const Fact& fact) { own_rules().splitter.add(fact.thm); }
void Simpset::remove_split(const Fact& fact) { own_rules().splitter.remove(fact.thm); }
void Simpset::remove_procedure(Name name) { remove_triggers(own_rules(), name); }

void Simpset::clear() {
  auto cleared = std::make_shared<SimpRules>();
  cleared->solvers = rules_->solvers;
  cleared->removes_parameters = false;
  rules_ = std::move(cleared);
}

Simpset simpset_only(const Theory& theory, std::span<const Fact> facts) {
  Simpset simpset(theory);
  simpset.clear();
  simpset.add(facts);
  return simpset;
}

Theory declare_simp(const Theory& theory, const Fact& fact) {
  return declare(theory, Change::AddRules, encoded_rules(theory, fact));
}

Theory remove_simp(const Theory& theory, const Fact& fact) {
  return declare(theory, Change::RemoveRules, encoded_rules(theory, fact));
}

Theory declare_cong(const Theory& theory, const Fact& fact) {
  return declare(theory, Change::AddCong, CongRule::make(fact).encode());
}

Theory remove_cong(const Theory& theory, const Fact& fact) {
  return declare(theory, Change::RemoveCong, CongRule::make(fact).head);
}

Theory declare_split(const Theory& theory, const Fact& fact) {
  Splitter::check(fact.thm);
  return declare(theory, Change::AddSplit, fact.thm);
}

Theory remove_split(const Theory& theory, const Fact& fact) {
  Splitter::check(fact.thm);
  return declare(theory, Change::RemoveSplit, fact.thm);
}

Theory declare_procedure(const Theory& theory, Name name, const Term& pattern) {
  return declare(theory, Change::AddTrigger, Datum::list({name, pattern}));
}

Theory remove_procedure(const Theory& theory, Name name) { return declare(theory, Change::RemoveProcedure, name); }
Theory declare_solver(const Theory& theory, Name name) { return declare(theory, Change::AddSolver, name); }

}  // namespace scholium
