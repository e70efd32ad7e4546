#include "tactics/hoare/links.hpp"

#include <algorithm>

#include "tactics/hoare/entailment.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/unify/patterns.hpp"

namespace scholium {
namespace {

/// The parameters that the unknown of `application` neither sees nor is passed, oldest first.
std::vector<Term> hidden_parameters(const Assignment& assignment, const Goal& goal, const Spine& application) {
  std::vector<Term> hidden;
  for (const Term& parameter : goal.parameters) {
    if (assignment.may_mention(application.head, parameter)) break;
    if (std::ranges::count(application.arguments, parameter) == 0) hidden.push_back(parameter);
  }
  std::ranges::reverse(hidden);
  return hidden;
}

/// The value for the unknown of a link: `λbinders. ∀hidden. conditions ⟶ formula`.
struct Demand {
  std::vector<Term> binders;
  std::vector<Term> hidden;
  std::vector<Term> conditions;
  std::vector<Thm> evidence;  ///< For each condition, once the binders are the unknown's arguments.
};

Demand demand_for(const Assignment& assignment, const Goal& goal, std::size_t position, const Spine& application,
                  const Term& formula, bool is_guarded, const WpRules& rules) {
  Demand demand{{}, hidden_parameters(assignment, goal, application), {}, {}};
  for (const Term& argument : application.arguments) {
    const bool is_binder = is_local(argument) && !assignment.may_mention(application.head, argument) &&
                           std::ranges::count(demand.binders, argument) == 0;
    demand.binders.push_back(is_binder ? argument : fresh_local("rv", argument.type()));
    if (!is_binder && (is_guarded || mentions_any(argument, demand.hidden))) {
      demand.conditions.push_back(Term::equation(demand.binders.back(), argument));
      demand.evidence.push_back(Thm::refl(argument));
    }
  }
  if (!is_guarded && !mentions_any(formula, demand.hidden)) return {demand.binders, {}, {}, {}};
  for (std::size_t i = 0; i < goal.assumptions.size(); ++i) {
    const Term& assumed = goal.assumptions[i];
    if (i == position || has_unknowns(assumed) || is_rule_imp(assumed) || is_rule_all(assumed) ||
        rules.judgement(assumed))
      continue;
    if (is_guarded || mentions_any(assumed, demand.hidden)) {
      demand.conditions.push_back(assumed);
      demand.evidence.push_back(Thm::assume(assumed));
    }
  }
  const Term everything = make_imp(make_conj(demand.conditions), formula);
  std::erase_if(demand.hidden, [&](const Term& parameter) { return !everything.mentions(parameter); });
  return demand;
}

}  // namespace

const Term& last_conjunct(const Term& formula) { return is_conj(formula) ? last_conjunct(formula.right()) : formula; }

std::optional<std::size_t> find_link(const Goal& goal) {
  for (std::size_t i = goal.assumptions.size(); i > 0; --i) {
    if (is_unknown(head_of(last_conjunct(goal.assumptions[i - 1])))) return i - 1;
  }
  return std::nullopt;
}

bool is_open(const Assignment& assignment, const Goal& goal, const Term& predicate) {
  const Spine application = spine_of(eta_contract(predicate));
  return is_unknown(application.head) && is_pattern(assignment, application) &&
         !mentions_any(goal.conclusion, hidden_parameters(assignment, goal, application));
}

std::optional<State> assign_link(const State& state, const Goal& goal, std::size_t position, const WpRules& rules,
                                 const LinkOptions& options) {
  const Term& formula = options.formula ? *options.formula : goal.conclusion;
  const Spine application = spine_of(last_conjunct(goal.assumptions[position]));
  Assignment assignment = state.assignment();
  const bool is_one_of_several = options.is_shared || is_conj(goal.assumptions[position]);
  const Demand demand = demand_for(assignment, goal, position, application, formula, is_one_of_several, rules);

  Term value = assignment.raise(formula, demand.hidden);
  for (auto condition = demand.conditions.rbegin(); condition != demand.conditions.rend(); ++condition)
    value = make_imp(*condition, value);
  value = make_all(demand.hidden, value);
  if (options.is_shared) {
    const Term rest = assignment.fresh_unknown_at(assignment.level(application.head), application.head.name(),
                                                  application.head.type());
    value = make_conj(value, apply_all(rest, demand.binders));
  }
  if (!assign_pattern(assignment, application.head, demand.binders, value)) return std::nullopt;
  const State assigned = state.with_assignment(assignment);
  if (demand.hidden.empty() && demand.conditions.empty() && !options.is_shared) return assigned;

  std::vector<Thm> assumptions;
  for (const Term& assumed : assigned.goal().assumptions) assumptions.push_back(Thm::assume(assumed));
  Thm& link = assumptions[position];
  for (const Term* rest = &goal.assumptions[position]; is_conj(*rest); rest = &rest->right()) link = conj_right(link);
  if (options.is_shared) link = conj_left(link);
  link = modus_ponens(specialize(link, demand.hidden), demand.evidence);
  return assigned.rewrite(std::move(assumptions), std::nullopt);
}

std::optional<State> close_by_entailment(const State& state, const Assertions& assertions) {
  const Goal goal = state.goal();
  if (std::ranges::count(goal.assumptions, goal.conclusion) != 0) return state.close(Thm::assume(goal.conclusion));
  Entailment entailment(assertions);
  entailment.assume(goal.assumptions);
  const std::optional<Thm> proved = entailment.prove(goal.conclusion);
  return proved ? std::optional(state.close(*proved)) : std::nullopt;
}

}  // namespace scholium
