#include "tactics/hoare/steps.hpp"

#include <algorithm>
#include <array>

#include "tactics/classical/clasimp.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/cases.hpp"
#include "tactics/hoare/components.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/outputs.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// How many `wp_comb` rules may stand between a goal and the rule that fits it.
constexpr int kCombinatorDepth = 2;

/// Whether an argument of the rule's conclusion has a constant at its head where the goal has something else.
bool heads_clash(const Term& pattern, const Term& statement) {
  if (!pattern.is_application() || !statement.is_application()) return false;
  const Term& wanted = head_of(innermost_body(pattern.argument()));
  const Term& found = head_of(innermost_body(statement.argument()));
  return (wanted.is_constant() && !is_unknown(found) && !found.is(wanted.constant())) ||
         heads_clash(pattern.function(), statement.function());
}

bool fits_any_program(const WpRule& rule, const WpRules& rules) {
  const auto judgement = rules.judgement(conclusion_of(rule.thm.conclusion()));
  return judgement && is_schematic(head_of(judgement->program()));
}

bool mentions_conjunct(const WpRule& rule, const std::vector<Term>& conjunct_heads, const WpRules& rules) {
  const auto judgement = rules.judgement(conclusion_of(rule.thm.conclusion()));
  return std::ranges::any_of(judgement->postcondition_positions(), [&](std::size_t position) {
    const Term& head = head_of(innermost_body(judgement->arguments()[position]));
    return head.is_constant() && head != true_term() &&
           std::ranges::any_of(conjunct_heads, [&](const Term& conjunct) { return conjunct.is(head.constant()); });
  });
}

/// Whether a rule that is not about the program has left the goal as one of its own subgoals, which would loop.
bool leads_back(const Focus& before, const State& after, const WpRules& rules) {
  const std::size_t added = after.goal_count() + 1 - before.state.goal_count();
  return std::ranges::any_of(after.focus(0, added).first.goals(), [&](const Goal& subgoal) {
    const auto judgement = rules.judgement(result_of(subgoal.conclusion, rules.unfold_alias(subgoal.conclusion)));
    return judgement && judgement->asks_the_same_as(*before.judgement);
  });
}

bool is_at_same_program(const Focus& before, const State& after, const WpRules& rules) {
  const auto judgement = after.goal_count() >= before.state.goal_count() ? Focus(after, rules).judgement : std::nullopt;
  return judgement && judgement->program() == before.judgement->program();
}

Term without_precondition(const Focus& focus) {
  const Term* precondition = focus.judgement->precondition();
  return precondition == nullptr ? focus.goal.conclusion
                                 : focus.judgement->with(*focus.judgement->precondition_position(),
                                                         Term::variable("P", precondition->type()));
}

std::vector<Thm> assumed(const Goal& goal) {
  std::vector<Thm> theorems;
  for (const Term& assumption : goal.assumptions) theorems.push_back(Thm::assume(assumption));
  return theorems;
}

}  // namespace

State rewrite_conclusion(const State& state, const Thm& equation) {
  return state.refine({state.goal().with_conclusion(rhs(equation))},
                      [equation](Resolver& resolve, std::span<const Thm> subproofs) {
                        const Thm backwards = Thm::sym(resolve(equation));
                        return Thm::eq_mp(backwards, coerce(subproofs.front(), lhs(backwards)));
                      });
}

Stepper::Result Stepper::advance(const Focus& given, bool force_new_precondition) {
  dead_ends_ = {};
  Focus focus = without_alias(given);
  if (Result deferred = defer_output(focus)) focus = at(std::move(*deferred));
  const Term* precondition = focus.judgement->precondition();
  if (precondition != nullptr &&
      (force_new_precondition || !is_open(focus.state.assignment(), focus.goal, *precondition))) {
    if (Result weakened = weaken_precondition(focus)) focus = at(std::move(*weakened));
  }
  if (Result shrunk = shrink_postconditions(focus)) focus = at(std::move(*shrunk));
  const Result tidied = tidy_postconditions(focus, Assertions::Depth::Shrink);
  if (notices_many_guards(*focus.judgement)) {
    const Result gathered = gather_postconditions(tidied ? at(*tidied) : focus);
    // To simplify alone would undo the gathering.
    if (Result next = gathered ? attempt(at(*gathered), Progress::ByRule) : std::nullopt) return next;
  }
  if (Result next = tidied ? attempt(at(*tidied)) : std::nullopt) {
    has_tidied_ = true;
    return next;
  }
  return attempt(focus);
}

Stepper::Result Stepper::advance_once(const Focus& focus) const {
  const Focus plain = without_alias(focus);
  Result next = by_any_rule(plain, Precision::Exact);
  return next ? next : by_any_rule(plain, Precision::Lossy);
}

Stepper::Result Stepper::attempt(const Focus& focus, Progress needed) const {
  if (Result next = by_any_rule(focus, Precision::Exact)) return next;
  if (Result next = options_.unmatched ? options_.unmatched(focus.state, focus.goal, assertions_) : std::nullopt)
    return next;
  if (Result next = by_simplifying(focus, needed)) return next;
  if (Result next = options_.last ? options_.last(focus.state, focus.goal, assertions_) : std::nullopt) return next;
  return needed == Progress::Any ? by_clarifying(focus) : std::nullopt;
}

Focus Stepper::without_alias(const Focus& focus) const {
  const Rewritten unfolded = options_.rules.unfold_alias(focus.goal.conclusion);
  return unfolded ? at(rewrite_conclusion(focus.state, *unfolded)) : focus;
}

Stepper::Result Stepper::weaken_precondition(const Focus& focus) const { return by_set(focus, WpSet::Pre); }

Stepper::Result Stepper::apply(const Focus& focus, const WpRule& rule) const {
  if (heads_clash(conclusion_of(rule.thm.conclusion()), focus.goal.conclusion)) return std::nullopt;
  // A computed program is to have the binders of the one that it is computed from.
  const bool computes = focus.judgement && has_output(*focus.judgement);
  Result next = resolve(focus.state, focus.goal, rule.thm, {.keeps_anonymous_binders = computes}).next();
  if (!next || !options_.trace) return next;
  return next->with_note({State::Note::Kind::Output, [fact = rule.declared] {
                            return Message("wp used ", fact.name, fact.name == Name() ? "" : ": ", fact.statement());
                          }});
}

Stepper::Result Stepper::by_set(const Focus& focus, WpSet set) const {
  for (const WpRule* rule : options_.rules.candidates(set, focus.goal.conclusion)) {
    if (Result next = apply(focus, *rule)) return next;
  }
  return std::nullopt;
}

// A guard can be lifted or dropped, so n of them lead in 2ⁿ ways to a formula that no rule fits. One is enough.
Stepper::Result Stepper::by_any_rule(const Focus& focus, Precision precision) const {
  std::unordered_set<Term>& dead_ends = dead_ends_[static_cast<std::size_t>(precision)];
  if (!dead_ends.empty() && dead_ends.contains(without_precondition(focus))) return std::nullopt;
  Result next = by_first_fit(focus, precision);
  if (!next) dead_ends.insert(without_precondition(focus));
  return next;
}

Stepper::Result Stepper::by_rules_throughout(const Focus& focus) const {
  Result next = focus.state;
  while (next && is_at_same_program(focus, *next, options_.rules))
    next = by_any_rule(without_alias(at(*next)), Precision::Lossy);
  return next;
}

Stepper::Result Stepper::by_first_fit(const Focus& focus, Precision precision) const {
  checkpoint();
  if (Result next = by_own_rule(focus, precision)) return next;
  if (Result next = by_program(focus)) return next;
  if (focus.judgement->has_unknown_postcondition()) return std::nullopt;
  if (Result next = by_components(focus)) return next;
  if (Result next = by_lifting(focus, precision)) return next;
  if (Result next = by_combining(focus, kCombinatorDepth)) return next;
  if (Result expanded = tidy_postconditions(focus, Assertions::Depth::Expand)) {
    if (Result next = by_any_rule(at(std::move(*expanded)), precision)) return next;
  }
  return precision == Precision::Lossy ? by_fallback(focus) : std::nullopt;
}

Stepper::Result Stepper::by_own_rule(const Focus& focus, Precision precision) const {
  std::vector<const WpRule*> passed_over;
  for (const WpRule* rule : options_.rules.candidates(WpSet::Rule, focus.goal.conclusion)) {
    Result next = apply(focus, *rule);
    if (next && is_rule_imp(rule->thm.conclusion()) && fits_any_program(*rule, options_.rules) &&
        (focus.judgement->has_unknown_postcondition() || leads_back(focus, *next, options_.rules))) {
      continue;
    }
    if (!next) {
      passed_over.push_back(rule);
      continue;
    }
    // A newer rule for one conjunct goes before an older rule for the whole postcondition.
    for (const std::size_t position :
         passed_over.empty() ? std::vector<std::size_t>() : focus.judgement->postcondition_positions()) {
      const std::vector<Term> heads = assertions_.conjunct_heads(focus.judgement->arguments()[position]);
      if (heads.size() < 2 || std::ranges::none_of(passed_over, [&](const WpRule* newer) {
            return mentions_conjunct(*newer, heads, options_.rules);
          }))
        continue;
      if (Result lifted = by_lifting(focus, precision)) return lifted;
    }
    return next;
  }
  return by_set(focus, WpSet::Projection);
}

Stepper::Result Stepper::by_program(const Focus& focus) const {
  if (is_unknown(head_of(focus.judgement->program()))) return std::nullopt;
  if (Result next = by_set(focus, WpSet::Split)) return next;
  if (Result next = by_assumption(focus)) return next;
  const auto reduce = [&](std::size_t, const Term& argument) {
    return is_program_type(argument.type()) ? assertions_.reduce(argument) : std::nullopt;
  };
  if (const Rewritten reduced = on_arguments(focus.goal.conclusion, reduce))
    return rewrite_conclusion(focus.state, *reduced);
  return split_case(focus.state, focus.goal, assertions_, options_.rules);
}

Stepper::Result Stepper::by_assumption(const Focus& focus) const {
  for (auto assumption = focus.goal.assumptions.rbegin(); assumption != focus.goal.assumptions.rend(); ++assumption) {
    if (!options_.rules.concludes_judgement(*assumption)) continue;
    const Fact fact(as_rule(rules_for_conjuncts(Thm::assume(*assumption)).front()));
    for (const auto& [set, rule] : options_.rules.prepare(options_.theory, WpSet::Rule, fact)) {
      if (Result next = apply(focus, {fact, rule})) return next;
    }
  }
  return std::nullopt;
}

// Only the first rule that fits is followed, so failing costs the size of the postcondition and no more.
Stepper::Result Stepper::by_lifting(const Focus& focus, Precision precision) const {
  for (const WpRule* rule : options_.rules.candidates(WpSet::Lift, focus.goal.conclusion)) {
    Result lifted = apply(focus, *rule);
    if (!lifted || leads_back(focus, *lifted, options_.rules)) continue;
    if (lifted->goal_count() < focus.state.goal_count()) return lifted;
    const Focus part = at(std::move(*lifted));
    return part.judgement ? by_any_rule(without_alias(part), precision) : part.state;
  }
  return std::nullopt;
}

Stepper::Result Stepper::by_combining(const Focus& focus, int depth) const {
  for (const WpRule* rule : options_.rules.candidates(WpSet::Comb, focus.goal.conclusion)) {
    Result adapted = apply(focus, *rule);
    if (!adapted || adapted->goal_count() < focus.state.goal_count() || leads_back(focus, *adapted, options_.rules))
      continue;
    Focus premise = at(std::move(*adapted));
    if (!premise.judgement) continue;
    premise = without_alias(premise);
    if (Result tidied = tidy_postconditions(premise, Assertions::Depth::Shrink)) premise = at(std::move(*tidied));
    if (Result next = by_own_rule(premise, Precision::Exact)) return next;
    if (premise.judgement->has_unknown_postcondition()) continue;
    if (Result next = by_program(premise)) return next;
    if (Result next = depth > 1 ? by_combining(premise, depth - 1) : std::nullopt) return next;
  }
  return std::nullopt;
}

Stepper::Result Stepper::by_fallback(const Focus& focus) const {
  for (const WpRule* rule : options_.rules.candidates(WpSet::Fallback, focus.goal.conclusion)) {
    Result weakened = apply(focus, *rule);
    if (!weakened) continue;
    if (weakened->goal_count() < focus.state.goal_count()) return weakened;
    if (leads_back(focus, *weakened, options_.rules)) continue;
    const Focus rest = at(std::move(*weakened));
    return rest.judgement ? by_any_rule(without_alias(rest), Precision::Lossy) : rest.state;
  }
  return std::nullopt;
}

// Unless rules cover all that is asked of the components, it is better to ask for the postcondition whatever they are.
Stepper::Result Stepper::by_components(const Focus& focus) const {
  const auto is_about_components = [&](const WpRule* rule) {
    return speaks_of_components(options_.theory, *options_.rules.judgement(conclusion_of(rule->thm.conclusion())));
  };
  if (!has_pair_in_result(options_.theory, *focus.judgement) ||
      std::ranges::none_of(options_.rules.about(focus.judgement->program()), is_about_components))
    return std::nullopt;
  const Result spelt = rewrite_arguments(focus, focus.judgement->postcondition_positions(),
                                         [&](const Term& post) { return to_components(options_.theory, post); });
  return spelt ? by_rules_throughout(at(*spelt)) : std::nullopt;
}

// Unfolding the program is exact, so it goes before the lossy rules. Simplifying a postcondition may unfold the very
// invariant that a rule is about, so that goes before them only if it leads to a rule.
Stepper::Result Stepper::by_simplifying(const Focus& focus, Progress needed) const {
  if (!options_.automation) return by_any_rule(focus, Precision::Lossy);
  const std::vector<Thm> context = assumed(focus.goal);
  const Conv simplified = [&](const Term& term) { return simplify(options_.automation->simpset, term, context); };
  if (Result next = rewrite_arguments(focus, std::array{focus.judgement->program_position()}, simplified)) return next;
  Result simpler = rewrite_arguments(focus, focus.judgement->postcondition_positions(), simplified);
  if (Result next = simpler ? by_any_rule(at(*simpler), Precision::Exact) : std::nullopt) return next;
  // A condition that is about to be dropped may be what settles a conjunct under it.
  if (Result next = simpler && !by_rules_throughout(focus) ? by_rules_throughout(at(*simpler)) : std::nullopt)
    return next;
  if (Result next = by_any_rule(focus, Precision::Lossy)) return next;
  return needed == Progress::Any ? simpler : std::nullopt;
}

// The assumptions may be contradictory, or may tell more about the program once they are simplified themselves.
Stepper::Result Stepper::by_clarifying(const Focus& focus) const {
  if (!options_.automation || focus.goal.assumptions.empty()) return std::nullopt;
  const auto [alone, shelf] = focus.state.focus(0, 1);
  const Result clarified = clarsimp(options_.automation->claset, options_.automation->simpset)(alone).next();
  if (!clarified) return std::nullopt;
  if (!clarified->is_finished()) {
    const Focus rest = at(*clarified);
    return rest.judgement && !rest.goal.same_as(focus.goal) ? Result(clarified->unfocus(shelf)) : std::nullopt;
  }
  const Term* precondition = focus.judgement->precondition();
  if (precondition == nullptr) return clarified->unfocus(shelf);
  const Term anything = Term::lambda(fresh_local("_", precondition->type().domain()), true_term());
  return clarified
      ->with_assignment(
          unify(clarified->assignment(), *precondition, anything).next().value_or(clarified->assignment()))
      .unfocus(shelf);
}

Stepper::Result Stepper::rewrite_arguments(const Focus& focus, std::span<const std::size_t> positions,
                                           const Conv& conv) const {
  const Rewritten rewritten = on_arguments(focus.goal.conclusion, [&](std::size_t position, const Term& argument) {
    return std::ranges::count(positions, position) != 0 ? conv(argument) : std::nullopt;
  });
  if (!rewritten || convertible(lhs(*rewritten), rhs(*rewritten))) return std::nullopt;
  return rewrite_conclusion(focus.state, *rewritten);
}

Goal Stepper::obstacle(const Focus& given) const {
  Focus focus = without_alias(given);
  if (Result weakened = weaken_precondition(focus)) focus = at(std::move(*weakened));
  while (!focus.judgement->has_unknown_postcondition()) {
    checkpoint();
    Result part = by_set(focus, WpSet::Lift);
    if (!part || leads_back(focus, *part, options_.rules)) part = tidy_postconditions(focus, Assertions::Depth::Expand);
    if (!part || part->goal_count() < focus.state.goal_count() || !at(*part).judgement) break;
    focus = without_alias(at(std::move(*part)));
  }
  return focus.goal;
}

}  // namespace scholium
