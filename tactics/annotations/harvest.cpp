#include "tactics/annotations/harvest.hpp"

#include <algorithm>

#include "tactics/annotations/reuse.hpp"
#include "tactics/hoare/judgement.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// With its hypotheses as premises, and schematic in the parameters of its goal. It is schematic too in those of the
/// lemma's variables that a use of it determines, since an induction renames them.
Thm as_lemma(const Thm& theorem) {
  std::vector<Term> premises(theorem.hypotheses().begin(), theorem.hypotheses().end());
  // Hypotheses are ordered by hash, which depends on serials.
  std::ranges::stable_sort(premises, {},
                           [](const Term& premise) { return std::pair(premise.newest(), premise.size()); });
  const Thm rule = discharge(premises, theorem);
  const Term& conclusion = theorem.conclusion();
  const std::optional<Judgement> judgement = Judgement::of(conclusion);
  const bool is_implication = is_rule_all(conclusion) || is_rule_imp(conclusion);
  std::vector<Term> determining =
      is_implication ? open_rule(rule.conclusion()).premises : spine_of(conclusion).arguments;
  if (judgement && judgement->precondition() != nullptr) determining.erase(determining.begin());
  const auto is_fixed = [&](const Term& variable) {
    const auto mentions = [&](const Term& part) { return part.mentions(variable); };
    return is_plain(variable) && std::ranges::none_of(determining, mentions);
  };
  return export_rule(rule, is_fixed, [](Type) { return true; });
}

/// Whether it would apply to its own premise when used as a rule, as an instance of an induction hypothesis does.
bool is_circular(const Thm& theorem) {
  if (std::ranges::none_of(theorem.hypotheses(), concludes_judgement)) return false;
  const Term conclusion = conclusion_of(as_lemma(theorem).conclusion());
  return std::ranges::any_of(theorem.hypotheses(), [&](const Term& premise) {
    return match(conclusion, open_rule(premise).conclusion).has_value();
  });
}

}  // namespace

Harvest::Harvest(const Theory& theory, const List<ProvedStep>& proof)
    : theory_(theory), words_(theory), rules_(theory.get<WpRules>()), loop_rules_(library_facts(theory, "wpA_loop")) {
  for (const ProvedStep& step : proof.oldest_first()) observe(step.theorem, step.subproofs);
}

bool Harvest::rests_on(const Term& formula) const {
  return hypotheses_.contains(formula) || (is_conj(formula) && (rests_on(formula.left()) || rests_on(formula.right())));
}

std::vector<Term> Harvest::invariants(const Term& body) const {
  std::vector<Term> found;
  for (const Term& general : triples_of_size(body.size())) {
    if (const std::optional<Bindings> bindings = match(general.left(), body)) {
      found.push_back(with_plain_variables((*bindings)(general.right())));
    }
  }
  return found;
}

const std::vector<Term>& Harvest::triples_of_size(std::uint32_t size) const {
  const auto [entry, is_new] = by_size_.try_emplace(size);
  std::unordered_set<Term> seen;
  for (auto triple = everything_.rbegin(); is_new && triple != everything_.rend(); ++triple) {
    if (triple->conclusion().left().size() != size) continue;
    const Term general = conclusion_of(as_lemma(*triple).conclusion());
    if (seen.insert(general).second) entry->second.push_back(general);
  }
  return entry->second;
}

void Harvest::observe(const Thm& proved, std::span<const Thm> subproofs) {
  const Term& statement = proved.conclusion();
  if (is_call(statement, words_.step_link, 4)) return keep(links_, proved);
  const std::optional<Judgement> judgement = Judgement::of(statement);
  if (!judgement) return;
  if (const Term& head = head_of(judgement->program()); head.is_constant()) called_.insert(head.constant().identity());
  const bool is_about_loop = is_loop(judgement->program());
  for (const Thm& subproof : subproofs) {
    const Term& side = subproof.conclusion();
    if (is_about_loop) note_invariant(open_rule(side).conclusion);
    if (!concludes_judgement(side) && !side.is_equation()) keep(implications_, subproof);
  }
  if (words_.is_annotator(statement))
    everything_.push_back(match_mp(library_theorem(theory_, "annotator_valid"), {proved}));
  if (words_.is_triple(statement)) everything_.push_back(proved);
  const bool is_triple = words_.is_triple(statement) || as_plain_triple(theory_, statement);
  if (is_triple && is_single_statement(statement) && !is_large_and_lifted(statement, subproofs) && !is_circular(proved))
    keep(triples_, proved);
}

bool Harvest::is_loop(const Term& program) const {
  const Term& head = head_of(program);
  const auto is_about_it = [&](const Fact& rule) {
    return head_of(Judgement::of(conclusion_of(rule.statement()))->program()).is(head.constant());
  };
  return head.is_constant() &&
         (head.is(library_constant(theory_, "whileLoop_inv")) || std::ranges::any_of(loop_rules_, is_about_it));
}

void Harvest::note_invariant(const Term& premise) {
  if (words_.is_triple(premise) && std::ranges::none_of(free_variables(premise.argument()), is_local))
    loop_invariants_.push_back(premise.argument());
}

/// A program for which the theory has a rule for every postcondition needs none from the proof.
bool Harvest::is_single_statement(const Term& statement) const {
  const Term head = head_of(Judgement::of(statement)->program());
  if (head.is_constant() && !makes_programs(head.constant())) return false;
  const auto is_general = [](const WpRule* rule) {
    const Judgement about = *Judgement::of(conclusion_of(rule->thm.conclusion()));
    const auto is_any = [&](std::size_t position) { return is_schematic(about.arguments()[position]); };
    return head_of(about.program()).is_constant() && std::ranges::all_of(about.postcondition_positions(), is_any);
  };
  const Term general = result_of(statement, rules_.unfold_alias(statement));
  return std::ranges::none_of(rules_.candidates(WpSet::Split, general), is_general) &&
         std::ranges::none_of(rules_.candidates(WpSet::Rule, general), is_general);
}

/// The theory's lifting rules will put such a triple together again. As a rule it would be tried in vain at every call.
bool Harvest::is_large_and_lifted(const Term& statement, std::span<const Thm> subproofs) const {
  constexpr std::uint32_t kLarge = 128;
  const auto is_judgement = [](const Thm& subproof) { return concludes_judgement(subproof.conclusion()); };
  return statement.size() > kLarge && !subproofs.empty() && std::ranges::all_of(subproofs, is_judgement) &&
         std::ranges::any_of(rules_.candidates(WpSet::Lift, statement), [&](const WpRule* lift) {
           return match(conclusion_of(lift->thm.conclusion()), statement).has_value();
         });
}

void Harvest::keep(std::vector<Thm>& list, const Thm& theorem) {
  hypotheses_.insert(theorem.hypotheses().begin(), theorem.hypotheses().end());
  const Thm lemma = as_lemma(theorem);
  // Under binders, so that lemmas that differ only in the names of their variables count as one.
  if (seen_.insert(lambda_all(schematics_in(lemma.conclusion()), lemma.conclusion())).second) list.push_back(lemma);
}

}  // namespace scholium
