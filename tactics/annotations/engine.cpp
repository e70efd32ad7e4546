#include "tactics/annotations/engine.hpp"

#include <algorithm>

#include "tactics/annotations/sequence.hpp"
#include "tactics/annotations/step_link.hpp"
#include "tactics/annotations/structure.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/outputs.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

using Result = std::optional<State>;

constexpr std::size_t kPostcondition = 2;

class AnnotationSteps {
 public:
  AnnotationSteps(WpOptions options, AnnotationHints hints)
      : options_(std::move(options)),
        hints_(std::move(hints)),
        words_(options_.theory),
        sequences_(options_.theory),
        loop_rules_(library_facts(options_.theory, "wpA_loop")) {
    std::ranges::reverse(loop_rules_);
  }

  Result first(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Term& statement = goal.conclusion;
    if (Result next = options_.first ? options_.first(state, goal, assertions) : std::nullopt) return next;
    if (is_call(statement, words_.step_link, 4))
      return close_step_link(state, goal, assertions, options_, hints_.links);
    if (is_call(statement, words_.valid_annotated, 3)) return by(state, goal, "strong_annotator_validA");
    if (words_.is_triple(statement) && is_call(statement.argument(), words_.outcome, 2))
      return by(state, goal, "outcome_wp");
    if (starts_with_single_step(state, goal, assertions)) {
      return is_unknown(statement.argument()) ? sequences_.collect_first_step(state, goal) : defer_output(Focus(state));
    }
    if (is_annotating(statement)) return recursive_call(state, goal);
    if (Judgement::of(statement) || find_link(goal) || has_unknowns(statement)) return std::nullopt;
    return close_by_entailment(state, assertions);
  }

  Result unmatched(const State& state, const Goal& goal, const Assertions& assertions) const {
    if (!is_annotating(goal.conclusion))
      return options_.unmatched ? options_.unmatched(state, goal, assertions) : std::nullopt;
    if (Result next = by(state, goal, words_.is_annotator(goal.conclusion) ? "step_collect" : "step_use");
        next && !is_loop(state, goal))
      return next;
    if (Result next = enter_loop(state, goal, assertions)) return next;
    const Rewritten opened = on_arguments(goal.conclusion, [&](std::size_t, const Term& argument) {
      return is_program_type(argument.type()) ? open_annotation(options_.theory, argument) : std::nullopt;
    });
    if (opened) return rewrite_conclusion(state, *opened);
    return words_.is_annotator(goal.conclusion) ? by(state, goal, "step_collect") : std::nullopt;
  }

  Message explain(const Goal& goal) const {
    const bool is_collecting = is_annotating(goal.conclusion);
    if (!is_collecting && !is_call(goal.conclusion, words_.valid_annotated, 3)) return Message();
    const Term program = Judgement::of(goal.conclusion)->program();
    if (words_.is_merge(program)) {
      return Message("These cannot be merged, being annotations of different functions or of different steps:\n  ",
                     program.left(), "\n  ", program.right());
    }
    if (is_collecting && !has_unknowns(goal.conclusion.argument())) {
      return Message("The annotation does not follow the program. It has\n  ", goal.conclusion.argument(),
                     "\nwhere the program has\n  ", program);
    }
    return Message("wpA has no rule for using the annotation\n  ", program);
  }

 private:
  bool is_annotating(const Term& statement) const {
    return words_.is_annotator(statement) || words_.is_strong_annotator(statement);
  }

  Result by(const State& state, const Goal& goal, Name rule) const {
    return resolve(state, goal, library_theorem(options_.theory, rule)).next();
  }

  bool starts_with_single_step(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Term& statement = goal.conclusion;
    if (!words_.is_annotator(statement) || !is_unknown(head_of(statement.argument())) || options_.trace) return false;
    const Term& triple = statement.function();
    const Term* first = sequences_.first_statement(triple.left());
    // Anything else may be a construct, a `case` or a `let`.
    const Term& head = first != nullptr ? head_of(*first) : statement;
    return head.is_constant() && is_operation(head.constant()) && hints_.recursive != head.constant() &&
           !assertions.may_have_structure(*first) && is_open(state.assignment(), goal, triple.function().left());
  }

  Result recursive_call(const State& state, const Goal& goal) const {
    if (!hints_.recursive) return std::nullopt;
    const Judgement judgement = *Judgement::of(goal.conclusion);
    const bool collects = words_.is_annotator(goal.conclusion);
    const Term& step = judgement.program();
    if (!collects && !words_.is_step(step)) return std::nullopt;
    // The rule's own first premise has an unknown postcondition, and is for the induction hypothesis to prove.
    if (!head_of(collects ? step : step.right()).is(*hints_.recursive) || judgement.has_unknown_postcondition())
      return std::nullopt;
    const Focus focus(state);
    const bool is_ready = is_open(state.assignment(), goal, *judgement.precondition());
    const State ready = is_ready ? state : Stepper(options_).weaken_precondition(focus).value_or(state);
    return by(ready, ready.goal(), collects ? "call_collect" : "call_use");
  }

  Result apply_loop_rule(const State& state, const Goal& goal) const {
    if (hints_.skips_loops && words_.is_annotator(goal.conclusion)) return std::nullopt;
    const Term& head = head_of(Judgement::of(goal.conclusion)->program());
    for (const Fact& rule : loop_rules_) {
      const auto about = Judgement::of(conclusion_of(rule.statement()));
      if (!about || !head.is_constant() || !head_of(about->program()).is(head.constant())) continue;
      if (Result next = resolve(state, goal, rule.thm, {.keeps_anonymous_binders = true}).next()) return next;
    }
    return std::nullopt;
  }

  bool is_loop(const State& state, const Goal& goal) const { return apply_loop_rule(state, goal).has_value(); }

  Term plain_program(const Term& statement) const {
    const Term program = Judgement::of(statement)->program();
    return words_.is_annotator(statement) ? program : drop_annotation(options_.theory, program).conclusion().right();
  }

  /// Has a plain `wp` rule take the loop apart, and looks at what it asks of the body.
  std::optional<Term> invariant_from_rules(const State& state, const Goal& goal) const {
    const Judgement judgement = *Judgement::of(goal.conclusion);
    const Term triple = call(words_.valid, {fresh_unknown("P", judgement.precondition()->type()),
                                            plain_program(goal.conclusion), judgement.arguments()[kPostcondition]});
    const State scratch = State::start(triple).with_assignment(state.assignment());
    for (const WpRule* rule : options_.rules.candidates(WpSet::Rule, triple)) {
      if (is_schematic(head_of(Judgement::of(conclusion_of(rule->thm.conclusion()))->program()))) continue;
      const Result applied = resolve(scratch, rule->thm).next();
      for (const Goal& premise : applied ? applied->goals() : std::vector<Goal>()) {
        if (words_.is_triple(premise.conclusion) && !has_unknowns(premise.conclusion.argument()))
          return premise.conclusion.argument();
      }
    }
    return std::nullopt;
  }

  /// The loop's postcondition as one for its body: as it is, or without what it says about the loop's result.
  static std::vector<Term> invariants_from_postcondition(const Term& post, Type wanted, const Assertions& assertions) {
    const OpenPredicate opened = open_predicate(post);
    std::vector<Term> conjuncts = assertions.tidy(opened.body).conjuncts;
    std::erase_if(conjuncts, [&](const Term& conjunct) { return conjunct.mentions(opened.variables.front()); });
    return {post,
            Term::lambda(fresh_local("_", wanted.domain()), assertions.chain(opened.variables.back(), conjuncts))};
  }

  Result enter_loop(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Result entered = apply_loop_rule(state, goal);
    if (!entered) return std::nullopt;
    const Term body = entered->goal().conclusion;
    if (!is_annotating(body)) return entered;
    const Term post = Judgement::of(body)->arguments()[kPostcondition];

    std::vector<Term> candidates = hints_.invariants ? hints_.invariants(plain_program(body)) : std::vector<Term>();
    if (const std::optional<Term> given = invariant_from_rules(state, goal)) candidates.push_back(*given);
    const Term after = Judgement::of(goal.conclusion)->arguments()[kPostcondition];
    for (const Term& guess : invariants_from_postcondition(after, post.type(), assertions)) candidates.push_back(guess);
    for (const Term& candidate : candidates) {
      if (const auto assignment = unify(entered->assignment(), post, candidate).next())
        return entered->with_assignment(*assignment);
    }
    return std::nullopt;
  }

  WpOptions options_;
  AnnotationHints hints_;
  AnnotationVocabulary words_;
  Sequences sequences_;
  Facts loop_rules_;
};

}  // namespace

WpOptions with_annotation_steps(WpOptions options, AnnotationHints hints) {
  const auto steps = std::make_shared<const AnnotationSteps>(options, std::move(hints));
  options.keep_going = true;
  options.explain = [steps](const Goal& goal) { return steps->explain(goal); };
  options.first = [steps](const auto&... arguments) { return steps->first(arguments...); };
  options.unmatched = [steps](const auto&... arguments) { return steps->unmatched(arguments...); };
  return options;
}

std::optional<State> unfold_function(const State& state, const Theory& theory) {
  const Focus focus(state);
  // With an unknown precondition it is one step of a larger function.
  if (!focus.judgement || is_annotated_type(focus.judgement->program().type()) ||
      (focus.judgement->precondition() != nullptr && is_unknown(head_of(*focus.judgement->precondition())) &&
       state.goal_count() > 1)) {
    return std::nullopt;
  }
  const AnnotationVocabulary words(theory);
  if (words.is_annotator(focus.goal.conclusion) && words.is_step(focus.goal.conclusion.argument())) return std::nullopt;
  const std::optional<DefinedFunction> function = DefinedFunction::called_by(theory, focus.judgement->program());
  return function ? unfold_program(state, *function) : std::nullopt;
}

}  // namespace scholium
