#include "tactics/hoare/explain.hpp"

#include <algorithm>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMostSuggestions = 8;

bool has_annotation(const Judgement& judgement) {
  return std::ranges::any_of(judgement.arguments(),
                             [](const Term& argument) { return is_annotated_type(argument.type()); });
}

/// Whether `fact` is about this very program, and one of the rules that it would give `wp` fits.
bool would_apply(const Theory& theory, const WpRules& rules, const Fact& fact, const Judgement& wanted,
                 const Assignment& assignment) {
  const auto own = rules.judgement(conclusion_of(fact.statement()));
  const Term& program = head_of(wanted.program());
  if (!own || has_annotation(*own) != has_annotation(wanted) || !program.is_constant() ||
      !head_of(own->program()).is(program.constant()))
    return false;
  return std::ranges::any_of(rules.prepare(theory, WpSet::Rule, fact), [&](const auto& prepared) {
    const Term& rule = prepared.second.conclusion();
    const Judgement offered = *rules.judgement(conclusion_of(rule));
    std::vector<TermPair> pairs{{offered.program(), wanted.program()}};
    // A plain triple also serves for either outcome of an exception triple, so any two postconditions may meet.
    for (const std::size_t theirs : offered.postcondition_positions()) {
      for (const std::size_t ours : wanted.postcondition_positions()) {
        const Term& post = wanted.arguments()[ours];
        if (innermost_body(post) == true_term()) continue;
        const std::array both{pairs.front(), TermPair{offered.arguments()[theirs], post}};
        if (!unify_rule(assignment, rule, both).empty()) return true;
      }
    }
    return offered.constant() == wanted.constant() && wanted.postcondition_positions().empty() &&
           !unify_rule(assignment, rule, pairs).empty();
  });
}

std::vector<std::string> undeclared_rules(const Theory& theory, const WpRules& rules, const Judgement& wanted,
                                          const Assignment& assignment) {
  std::vector<std::string> names;
  for (const FactName& each : fact_names(theory)) {
    const auto applies = [&](const Fact& fact) { return would_apply(theory, rules, fact, wanted, assignment); };
    if (std::ranges::any_of(find_facts(theory, each.name).value(), applies)) names.push_back(each.name.str());
  }
  names.resize(std::min(names.size(), kMostSuggestions));
  return names;
}

}  // namespace

Message explain_obstacle(const Theory& theory, const WpRules& rules, const Goal& obstacle,
                         const Assignment& assignment) {
  const Judgement judgement = *rules.judgement(obstacle.conclusion);
  Message message("wp stopped at the statement\n  ", judgement.program());
  std::optional<Term> shown;
  for (const std::size_t position : judgement.postcondition_positions()) {
    const Term& post = judgement.arguments()[position];
    if (innermost_body(post) == true_term()) continue;
    const bool ignores_result = post.is_abstraction() && !uses_bound_variable(post);
    const Term conjunct = eta_normal(ignores_result ? open_fresh(post).body : post);
    if (std::exchange(shown, conjunct) != conjunct) message.append("\nfor the conjunct\n  ", conjunct);
  }

  Term shape = obstacle.conclusion;
  if (const auto position = judgement.precondition_position()) {
    shape = judgement.with(*position, schematic("P", judgement.precondition()->type()));
  }
  message.append("\nIt needs a rule of the form\n  ", result_of(shape, rules.fold_alias(shape)));

  const std::vector<std::string> names = undeclared_rules(theory, rules, judgement, assignment);
  if (!names.empty()) message.append("\nThese facts would apply, but are not declared [wp]:");
  for (const std::string& name : names) message.append(" ", name);
  if (const Term& head = head_of(judgement.program()); head.is_constant()) {
    const std::string definition = base_name(head.name()).str() + "_def";
    if (find_facts(theory, definition)) message.append("\nOr unfold the statement with ", definition, ".");
  }
  return message;
}

std::optional<Message> explain_stray_unknown(const Goal& goal) {
  for (const Term& assumption : goal.assumptions) {
    for (const Term& conjunct : conjuncts_of(assumption)) {
      if (is_unknown(head_of(conjunct))) return Message("wp leaves an assumption that is still unknown: ", conjunct);
    }
  }
  return std::nullopt;
}

}  // namespace scholium
