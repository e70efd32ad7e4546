#include "tactics/annotations/loops.hpp"

#include <algorithm>

#include "tactics/annotations/derive.hpp"
#include "tactics/annotations/reuse.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

constexpr std::size_t kLoopPostcondition = 2;

/// `∀elements. given ⟶ need`. That no element is `a` it says as `a ∉ set xs`, which is how lemmas say it.
Term for_every_round(const std::vector<Term>& elements, const Term& given, const Term& need) {
  if (elements.size() == 1 && is_not(need) && need.argument().is_equation()) {
    const Term& equation = need.argument();
    const Term& other = equation.left() == elements.front() ? equation.right() : equation.left();
    if ((equation.left() == elements.front() || equation.right() == elements.front()) &&
        !other.mentions(elements.front()))
      return make_not(substitute({{}, {{elements.front(), other}}}, given));
  }
  std::vector<Term> bound = elements;
  std::erase_if(bound, [&](const Term& x) { return !need.mentions(x) && !given.mentions(x); });
  return std::ranges::any_of(bound, [&](const Term& x) { return need.mentions(x); })
             ? make_all(bound, make_imp(given, need))
             : need;
}

}  // namespace

Loops::Loops(const WpOptions& options)
    : options_(options), words_(options.theory), rules_(library_facts(options.theory, "wpA_loop")) {
  std::ranges::reverse(rules_);
}

bool Loops::is_loop(const Term& program) const {
  return head_of(program).is_constant() && std::ranges::any_of(rules_, [&](const Fact& rule) {
           const auto about = options_.rules.judgement(conclusion_of(rule.statement()));
           return about && head_of(about->program()).is(head_of(program).constant()) &&
                  match(about->program(), program).has_value();
         });
}

bool Loops::is_covered_by_lemmas(const Focus& focus, const Term& statement) const {
  const Term loop = options_.rules.judgement(statement)->program();
  const auto is_about_body = [&](const Term& premise) { return options_.rules.concludes_judgement(premise); };
  if (std::ranges::all_of(options_.rules.about(loop), [&](const WpRule* rule) {
        return std::ranges::any_of(premises_of(rule->thm.conclusion()), is_about_body);
      }))
    return false;
  Stepper stepper(options_);
  std::optional<State> state =
      State::start(make_rule({}, focus.goal.assumptions, statement)).with_assignment(focus.state.assignment());
  while (state && !state->is_finished()) {
    const Focus next = stepper.at(*state);
    if (next.judgement && next.judgement->program() != loop) return false;
    state = next.judgement ? stepper.advance(next) : state->focus(1, state->goal_count()).first;
  }
  return state.has_value();
}

std::optional<State> Loops::apply_rule(const State& state) const {
  const Goal goal = state.goal();
  for (const Fact& rule : rules_) {
    if (auto next = resolve(state, goal, rule.thm, {.keeps_anonymous_binders = true}).next()) return next;
  }
  return std::nullopt;
}

/// Has a plain `wp` rule take the loop apart, and looks at what it asks of the body.
std::optional<Term> Loops::invariant_from_rules(const Focus& focus, const Term& plain_program) const {
  const Term plain = call(words_.valid, {fresh_unknown("P", focus.judgement->precondition()->type()), plain_program,
                                         focus.judgement->arguments()[kLoopPostcondition]});
  const Term triple =
      result_of(plain, rewrite_with(Thm::sym(library_theorem(options_.theory, "validE_outcome")), plain));
  const State scratch = State::start(triple).with_assignment(focus.state.assignment());
  for (const WpRule* rule : options_.rules.candidates(WpSet::Rule, triple)) {
    if (is_schematic(head_of(options_.rules.judgement(conclusion_of(rule->thm.conclusion()))->program()))) continue;
    const std::optional<State> applied = resolve(scratch, rule->thm).next();
    for (const Goal& premise : applied ? applied->goals() : std::vector<Goal>()) {
      const Term body = result_of(premise.conclusion, as_plain_triple(options_.theory, premise.conclusion));
      if (words_.is_triple(body) && !has_unknowns(body.argument())) return body.argument();
    }
  }
  return std::nullopt;
}

/// The loop's postcondition as one for its body: as it is, or without what it says about the loop's result.
std::vector<Term> Loops::invariants_from(const Term& postcondition, Type wanted) const {
  if (is_call(postcondition, words_.outcome, 2) && wanted.domain().is(postcondition.type().domain().op())) {
    const Type normal = Type::function(wanted.domain().arguments()[1], wanted.range());
    std::vector<Term> invariants = invariants_from(postcondition.right(), normal);
    for (Term& invariant : invariants) invariant = call(words_.outcome, {postcondition.left(), invariant});
    return invariants;
  }
  const Assertions assertions(options_.theory, options_.rules);
  const OpenPredicate opened = open_predicate(postcondition);
  std::vector<Term> conjuncts = assertions.tidy(opened.body).conjuncts;
  std::erase_if(conjuncts, [&](const Term& conjunct) { return conjunct.mentions(opened.variables.front()); });
  return {postcondition,
          Term::lambda(fresh_local("_", wanted.domain()), assertions.chain(opened.variables.back(), conjuncts))};
}

/// What the first goal, a loop's body, needs beyond its precondition, said for all rounds of the loop.
std::vector<Term> Loops::needs_of_body(const State& entered, const Goal& loop, const Tactic& trial,
                                       const Term& state) const {
  const Goal body = entered.goal();
  const std::vector<Term> given(body.assumptions.begin() + std::ssize(loop.assumptions), body.assumptions.end());
  if (given.empty()) return {};
  std::vector<Term> parts = spine_of(body.conclusion).arguments;
  std::vector<Term> known = body.assumptions;
  known.push_back(beta_apply(parts.front(), state));
  Assignment assignment = entered.assignment();
  for (Term* open : {&parts.front(), &parts.back()})
    *open = assignment.fresh_unknown_at(state.serial() - 1, "P", open->type());
  const State scratch = State::start(make_rule({}, body.assumptions, apply_all(head_of(body.conclusion), parts)));
  const std::optional<State> tried = trial(scratch.with_assignment(assignment)).next();
  const Term needed = tried ? tried->assignment()(beta_apply(parts.front(), state)) : true_term();
  if (has_unknowns(needed)) return {};
  std::vector<Term> elements = body.parameters.oldest_first();
  elements.erase(elements.begin(), elements.begin() + std::ssize(loop.parameters));
  std::vector<Term> needs;
  for (const Term& need :
       Assertions(options_.theory, options_.rules).tidy(needed, Assertions::Depth::Expand).conjuncts) {
    if (!derive_automatically(options_, known, need))
      needs.push_back(for_every_round(elements, make_conj(given), need));
  }
  return needs;
}

Term Loops::strengthened(const Term& invariant, std::span<const Term> needs, const Term& state) const {
  if (is_call(invariant, words_.outcome, 2)) return invariant.function()(strengthened(invariant.right(), needs, state));
  const Assertions assertions(options_.theory, options_.rules);
  const Term result = fresh_local("_", invariant.type().domain());
  std::vector<Term> conjuncts = assertions.tidy(beta_apply(beta_apply(invariant, result), state)).conjuncts;
  conjuncts.insert(conjuncts.end(), needs.begin(), needs.end());
  return Term::lambda(result, assertions.chain(state, conjuncts));
}

std::optional<State> Loops::enter(const Focus& given, const Term& plain_program, const Tactic& trial) const {
  Focus focus = given;
  std::optional<State> entered = apply_rule(focus.state);
  if (!entered) {  // The rules of a loop that may throw want a postcondition for each outcome.
    const auto split = rule(theorems_of(library_facts(options_.theory, "by_outcome")))(focus.state).next();
    entered = split ? apply_rule(*split) : std::nullopt;
    if (!entered) return std::nullopt;
    focus = Focus(*split, options_.rules);
  }
  const Term body = entered->goal().conclusion;
  if (!words_.is_annotator(body) && !words_.is_strong_annotator(body)) return entered;
  const Term post = spine_of(body).arguments[kLoopPostcondition];

  std::vector<Term> candidates = invariants_from(focus.judgement->arguments()[kLoopPostcondition], post.type());
  const std::optional<Term> supplied = invariant_from_rules(focus, plain_program);
  if (supplied) candidates.insert(candidates.begin(), *supplied);
  const auto with_invariant = [&](const Term& invariant) {
    const auto assignment = unify(entered->assignment(), post, invariant).next();
    return assignment ? std::optional(entered->with_assignment(*assignment)) : std::nullopt;
  };
  for (const Term& candidate : candidates) {
    const std::optional<State> guessed = with_invariant(candidate);
    if (!guessed) continue;
    const Term state = fresh_local("s", focus.judgement->precondition()->type().domain());
    const std::vector<Term> needs =
        trial && candidate != supplied ? needs_of_body(*guessed, focus.goal, trial, state) : std::vector<Term>();
    return needs.empty() ? guessed : with_invariant(strengthened(candidate, needs, state)).value_or(*guessed);
  }
  return std::nullopt;
}

std::optional<State> Loops::enter_plain(const Focus& focus) const {
  for (const Fact& rule : library_facts(options_.theory, "wpA_plain_loop")) {
    if (auto next = resolve(focus.state, focus.goal, rule.thm).next()) return next;
  }
  return std::nullopt;
}

}  // namespace scholium
