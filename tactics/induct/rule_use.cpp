#include "tactics/induct/rule_use.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

Facts rules_for_type(const Theory& theory, Analysis analysis, Type type) {
  if (analysis == Analysis::Cases && type == Type::boolean() && find_library_theorem(theory, "case_split") != nullptr) {
    return library_facts(theory, "case_split");
  }
  return find_type_rules(theory, analysis, type);
}

/// As `match`, but `bindings` stay as they are on failure.
bool try_match(const Term& pattern, const Term& target, Bindings& bindings) {
  Bindings extended = bindings;
  if (!match(pattern, target, extended)) return false;
  bindings = std::move(extended);
  return true;
}

}  // namespace

Facts default_rules(const Theory& theory, Analysis analysis, const Subjects& subjects, const Facts& chained,
                    std::span<const Term> assumptions) {
  Facts rules;
  const auto offer = [&](const Facts& more) { rules.insert(rules.end(), more.begin(), more.end()); };
  const bool has_subject = !subjects.empty() && subjects.front();
  if (!chained.empty()) offer(find_predicate_rules(theory, analysis, chained.front().statement()));
  if (has_subject) offer(rules_for_type(theory, analysis, subjects.front()->type()));
  for (std::size_t i = 0; rules.empty() && chained.empty() && i < assumptions.size(); ++i) {
    offer(find_predicate_rules(theory, analysis, assumptions[i]));
  }
  if (!rules.empty()) return rules;
  const char* kind = analysis == Analysis::Cases ? "case analysis" : "induction";
  if (has_subject)
    throw ProofError("there is no rule for ", kind, " on ", *subjects.front(), ", which has the type ",
                     subjects.front()->type());
  throw ProofError("nothing here has a rule for ", kind, "; give a term, a fact of an inductive predicate, or rule:");
}

std::optional<Consumed> consume(const Fact& rule, const Facts& chained, std::span<const Term> assumptions,
                                Bindings& bindings) {
  const std::vector<Term> premises = premises_of(rule.statement());
  if (premises.size() < rule.consumes) return std::nullopt;
  Consumed consumed;
  for (std::size_t i = 0; i < rule.consumes; ++i) {
    if (i < chained.size()) {
      if (!match(premises[i], chained[i].statement(), bindings)) return std::nullopt;
      consumed.theorems.push_back(chained[i].thm);
      continue;
    }
    std::size_t position = 0;
    const auto fits = [&] {
      return std::ranges::count(consumed.assumptions, position) == 0 &&
             try_match(premises[i], assumptions[position], bindings);
    };
    while (position < assumptions.size() && !fits()) ++position;
    if (position == assumptions.size()) return std::nullopt;
    consumed.theorems.push_back(Thm::assume(assumptions[position]));
    consumed.assumptions.push_back(position);
  }
  std::ranges::sort(consumed.assumptions, std::greater());
  return consumed;
}

std::vector<Thm> unconsumed(const Fact& rule, const Facts& chained) {
  return theorems_of(std::span(chained).subspan(std::min(rule.consumes, chained.size())));
}

bool match_subjects(std::span<const Term> parts, const Subjects& subjects, Bindings& bindings) {
  if (parts.size() < subjects.size()) return false;
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    if (subjects[i] && !match(parts[i], *subjects[i], bindings)) return false;
  }
  return true;
}

void reject_rule(const Fact& rule, const Subjects& subjects, const Facts& chained) {
  Message message("the rule\n  ", rule.statement(), "\ndoes not fit");
  for (const std::optional<Term>& subject : subjects) {
    if (subject) message.append("\n  ", *subject, " :: ", subject->type());
  }
  for (std::size_t i = 0; i < std::min(rule.consumes, chained.size()); ++i)
    message.append("\n  the fact ", chained[i].statement());
  if (rule.consumes > chained.size()) message.append("\n  any assumption of the goal");
  if (subjects.empty() && rule.consumes == 0) message.append(" the goal; name the terms to which it is to be applied");
  throw ProofError(message);
}

Analysed finish_cases(State state, std::size_t count, const Fact& rule, const CaseWork& work) {
  std::vector<Case> cases;
  for (std::size_t number = count; number-- > 0;) {
    auto [focused, shelf] = state.focus(number, 1);
    if (std::optional<Case> described = work(focused, number)) {
      described->name = number < rule.case_names.size() ? rule.case_names[number] : Name(std::to_string(number + 1));
      cases.push_back(*std::move(described));
    }
    state = focused.unfocus(shelf);
  }
  std::ranges::reverse(cases);
  return {std::move(state), std::move(cases)};
}

}  // namespace scholium
