#include "tactics/annotations/assuming.hpp"

#include <algorithm>

#include "tactics/goals/forward.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/cases.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {

Assuming::Assuming(const Theory& theory) : theory_(theory), assuming_(AnnotationVocabulary(theory).assuming) {
  const Constant looks_at_runs = library_constant(theory, "looks_at_runs");
  for (const Fact& fact : library_facts(theory, "wpA_judgement")) {
    if (!is_call(fact.statement(), looks_at_runs, 1)) continue;
    const Term& head = head_of(innermost_body(fact.statement().argument()));
    if (head.is_constant()) facts_.insert_or_assign(head.constant().identity(), fact.thm);
  }
}

bool Assuming::covers(const Judgement& judgement) const {
  return judgement.precondition() != nullptr && facts_.contains(judgement.constant().identity());
}

const Term* Assuming::annotation_in(const Judgement& judgement) const {
  return is_call(judgement.program(), assuming_, 1) ? &judgement.program().argument() : nullptr;
}

std::optional<State> Assuming::by(const Focus& focus, Name name) const {
  if (!covers(*focus.judgement)) return std::nullopt;
  const void* judgement = focus.judgement->constant().identity();
  const auto [rule, is_new] = rules_[judgement].try_emplace(name);
  if (is_new) rule->second = compose_at(facts_.at(judgement), library_theorem(theory_, name)).next();
  if (!rule->second) return std::nullopt;
  return resolve(focus.state, focus.goal, *rule->second, {.keeps_anonymous_binders = true}).next();
}

std::optional<State> Assuming::begin(const Focus& focus, const Thm& adherence) const {
  const std::optional<State> begun = by(focus, "runs_annotation");
  return begun ? resolve(*begun, adherence).next() : std::nullopt;
}

State Assuming::assume_pure_conjuncts(Focus focus, const Assertions& assertions) const {
  if (!covers(*focus.judgement) || has_unknowns(*focus.judgement->precondition())) return focus.state;
  const auto [state, formula] = open_fresh(*focus.judgement->precondition());
  for (const Term& conjunct : assertions.tidy(formula, Assertions::Depth::Expand).conjuncts) {
    const std::optional<State> assumed = conjunct.mentions(state) ? std::nullopt : by(focus, "runs_pure");
    // The first goal is `⋀s. P s ⟹ ?C`.
    const auto chosen =
        assumed ? unify(assumed->assignment(), assumed->goal().conclusion, conjunct).next() : std::nullopt;
    if (const auto next = chosen ? close_by_entailment(assumed->with_assignment(*chosen), assertions) : std::nullopt)
      focus = Focus(*next, assertions.rules());
  }
  return focus.state;
}

std::optional<State> Assuming::use_assertion(const Focus& focus) const {
  for (const char* rule : {"runs_step", "runs_call", "runs_entry"}) {
    if (std::optional<State> next = by(focus, rule)) return next;
  }
  return std::nullopt;
}

std::optional<State> Assuming::open_construct(const Focus& focus, const WpOptions& options) const {
  const std::optional<State> opened = by(focus, "runs_part");
  if (!opened) return std::nullopt;
  const Assertions assertions(options.theory, options.rules);
  const Tactic one_level = [&](const State& state) -> Seq<State> {
    const Goal goal = state.goal();
    // The oldest rule is the construct's own; later ones write assertions out.
    const std::vector<const WpRule*> rules = options.rules.candidates(WpSet::Split, goal.conclusion);
    for (auto rule = rules.rbegin(); rule != rules.rend(); ++rule) {
      if (auto next = resolve(state, goal, (*rule)->thm, {.keeps_anonymous_binders = true}).next()) return next;
    }
    if (auto next = split_case(state, goal, assertions, options.rules)) return next;
    return Stepper(options).by_set(Focus(state, options.rules), WpSet::Rule);
  };
  // The rest of a list of programs is no part by itself, and is taken apart in turn.
  const Tactic part = rule({library_theorem(theory_, "asserts_assumingA")});
  const Tactic whole = [&](const State& state) { return then_all_new(one_level, or_else(part, whole))(state); };
  return whole(*opened).next();
}

std::optional<State> Assuming::drop(const Focus& focus, const Thm& equation) const {
  const std::optional<State> opened = by(focus, "runs_part");
  return opened ? resolve(*opened, match_mp(library_theorem(theory_, "asserts_dropped"), {equation})).next()
                : std::nullopt;
}

}  // namespace scholium
