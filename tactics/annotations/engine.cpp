#include "tactics/annotations/engine.hpp"

#include <algorithm>

#include "tactics/annotations/loops.hpp"
#include "tactics/annotations/reach.hpp"
#include "tactics/annotations/recursion.hpp"
#include "tactics/annotations/sequence.hpp"
#include "tactics/annotations/store.hpp"
#include "tactics/annotations/structure.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/outputs.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using Result = std::optional<State>;

/// The steps that `wpA` adds to those of `wp`.
class AnnotationSteps {
 public:
  AnnotationSteps(WpOptions options, Effort effort, Origin origin, std::shared_ptr<Journal> journal)
      : options_(std::move(options)),
        effort_(effort),
        origin_(std::move(origin)),
        journal_(std::move(journal)),
        words_(options_.theory),
        sequences_(options_.theory),
        assuming_(options_.theory),
        loops_(options_),
        reach_(options_.theory) {}

  Result first(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Term& statement = goal.conclusion;
    if (is_call(statement, words_.step_link, 4))
      return close_step_link(state, goal, assertions, options_, effort_, *journal_);
    if (is_call(statement, words_.valid_annotated, 3)) return by(state, goal, "strong_annotator_validA");
    if (words_.is_triple(statement) && is_call(statement.argument(), words_.outcome, 2) &&
        assuming_.annotation_in(*options_.rules.judgement(statement)) == nullptr)
      return by(state, goal, "outcome_wp");
    if (starts_with_single_step(state, goal, assertions)) {
      return is_unknown(statement.argument()) ? sequences_.collect_first_step(state, goal) : defer_output(at(state));
    }
    if (words_.is_annotator(statement) && is_call(statement.argument(), words_.entry, 2))
      return by(state, goal, "assertA_collect");
    if (options_.rules.judgement(statement)) return std::nullopt;
    if (Result link = resume_step_link(state, goal, options_.theory)) return link;
    return find_link(goal) || has_unknowns(statement) ? std::nullopt : close_by_entailment(state, assertions);
  }

  Result unmatched(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Focus focus = at(state);
    if (const Term* annotation = assuming_.annotation_in(*focus.judgement))
      return assume(focus, *annotation, assertions);
    if (!is_annotating(goal.conclusion)) return std::nullopt;
    const Term& program = focus.judgement->program();
    const bool collects = words_.is_annotator(goal.conclusion);
    if (Result next = loops_.is_loop(program) ? at_loop(focus) : std::nullopt) return next;
    if (Result next = by(state, goal, collects ? "step_collect" : "step_use"))
      return announced(*next, collects ? program : program.right());
    const Rewritten opened = on_arguments(goal.conclusion, [&](std::size_t, const Term& argument) {
      return is_program_type(argument.type()) ? open_annotation(options_.theory, argument) : std::nullopt;
    });
    return opened ? Result(rewrite_conclusion(state, *opened)) : std::nullopt;
  }

  /// No rule of the theory fits the plain program.
  Result last(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Focus focus = at(state);
    const Term& program = focus.judgement->program();
    if (is_annotating(goal.conclusion) || !assuming_.covers(*focus.judgement)) return std::nullopt;
    const auto is_assuming = [&](const Term& part) { return part.is(words_.assuming); };
    if (loops_.is_loop(program) && any_subterm(program, is_assuming)) return loops_.enter_plain(focus);
    if (Result entered = enter_call(focus)) return entered;
    if (Result spelt = loops_.is_loop(program) ? std::nullopt : spell_construct(focus)) return spelt;
    if (reach_.leads_to_annotation(program) && annotations_for(options_.theory, program).empty())
      return go_towards_call(focus);
    return effort_.is_thorough ? drop_guard(focus, assertions) : std::nullopt;
  }

  Message explain(const Goal& goal) const {
    const bool is_collecting = is_annotating(goal.conclusion);
    if (!is_collecting && !is_call(goal.conclusion, words_.valid_annotated, 3)) return Message();
    const Term program = options_.rules.judgement(goal.conclusion)->program();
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
  Focus at(const State& state) const { return {state, options_.rules}; }

  bool is_annotating(const Term& statement) const {
    return words_.is_annotator(statement) || words_.is_strong_annotator(statement);
  }

  Result by(const State& state, const Goal& goal, Name rule) const {
    return resolve(state, goal, library_theorem(options_.theory, rule)).next();
  }

  /// The second goal of `state` is the link before `statement`.
  State announced(const State& state, const Term& statement) const {
    journal_->announce(state.focus(1, 1).first.goal().conclusion.argument(), statement);
    return state;
  }

  bool starts_with_single_step(const State& state, const Goal& goal, const Assertions& assertions) const {
    const Term& statement = goal.conclusion;
    if (!words_.is_annotator(statement) || !is_unknown(head_of(statement.argument())) || options_.trace) return false;
    const Term& triple = statement.function();
    const Term* first = sequences_.first_statement(triple.left());
    // Anything else may be a construct, a `case` or a `let`.
    const Term& head = first != nullptr ? head_of(*first) : statement;
    return head.is_constant() && is_operation(head.constant()) && !assertions.may_have_structure(*first) &&
           is_open(state.assignment(), goal, triple.function().left());
  }

  /// A lemma about the loop goes before any invariant that would have to be guessed.
  Result at_loop(const Focus& focus) const {
    const std::vector<Term>& parts = focus.judgement->arguments();
    const bool collects = words_.is_annotator(focus.goal.conclusion);
    const std::optional<Thm> dropped =
        collects ? std::nullopt : std::optional(drop_annotation(options_.theory, parts[1]));
    const Term loop = collects ? parts[1] : rhs(*dropped);
    const Term plain = call(words_.valid, {parts[0], loop, parts[2]});
    const Term triple =
        result_of(plain, rewrite_with(Thm::sym(library_theorem(options_.theory, "validE_outcome")), plain));
    if (!is_unknown(head_of(parts[3])) || !loops_.is_covered_by_lemmas(focus, triple)) {
      const auto trial = [&] { return annotation_engine(options_, effort_, origin_, std::make_shared<Journal>()); };
      return loops_.enter(focus, loop, effort_.is_thorough ? trial() : nullptr);
    }
    if (collects) return by(focus.state, focus.goal, "step_collect");
    return resolve(focus.state, focus.goal, match_mp(library_theorem(options_.theory, "validA_dropped"), {*dropped}))
        .next();
  }

  /// A triple goes on as a strong annotator, whose rules know about postconditions.
  Result assume(const Focus& focus, const Term& annotation, const Assertions& assertions) const {
    const Term& statement = focus.goal.conclusion;
    if (words_.is_triple(statement)) return by(focus.state, focus.goal, "valid_assumingA");
    if (const Rewritten plain = as_plain_triple(options_.theory, statement)) {
      const State triple = rewrite_conclusion(focus.state, *plain);
      return by(triple, triple.goal(), "valid_assumingA");
    }
    if (Result next = assuming_.use_assertion(focus)) {
      const Term& step = words_.is_merge(annotation) ? annotation.left() : annotation;
      return words_.is_step(step) ? announced(*next, step.right()) : next;
    }
    Rewritten opened = open_annotation(options_.theory, annotation);
    if (!opened) opened = assertions.reduce(annotation);
    if (opened) return with_program(focus, cong(focus.judgement->program(), std::nullopt, opened));
    if (loops_.is_loop(annotation)) {
      const Thm dropped = drop_annotation(options_.theory, annotation);
      if (loops_.is_covered_by_lemmas(focus, focus.judgement->with(focus.judgement->program_position(), rhs(dropped))))
        return assuming_.drop(focus, dropped);
      if (Result halves = loops_.enter_plain(focus)) return halves;
    }
    return assuming_.open_construct(focus, options_);
  }

  Result enter_call(const Focus& focus) const {
    const Term& program = focus.judgement->program();
    const auto is_allowed = [&](const AnnotationCandidate& candidate) {
      return !candidate.unfolding && std::ranges::count(origin_.excluded, candidate.stored.name()) == 0;
    };
    if (focus.judgement->has_unknown_postcondition() ||
        std::ranges::none_of(annotations_for(options_.theory, program), is_allowed))
      return std::nullopt;
    // The theory may have rules for the other conjuncts.
    if (Result lifted = split_postcondition(focus)) return lifted;
    const std::optional<DefinedFunction> function = DefinedFunction::called_by(options_.theory, program);
    if (function && function->has_cases()) return enter_recursive_call(focus);
    return use_stored_annotations(focus.state, options_, assuming_, origin_, *journal_);
  }

  /// A later statement has put a condition on the postcondition, which no rule carries through this one.
  Result drop_guard(const Focus& focus, const Assertions& assertions) const {
    const auto is_guarded = [&](std::size_t position) {
      const Term post = open_predicate(focus.judgement->arguments()[position]).body;
      return std::ranges::any_of(assertions.conjuncts(post),
                                 [](const Term& part) { return is_imp(part) || is_all(part); });
    };
    if (focus.judgement->has_unknown_postcondition() ||
        std::ranges::none_of(focus.judgement->postcondition_positions(), is_guarded))
      return std::nullopt;
    const Result dropped = rule(theorems_of(library_facts(options_.theory, "hoare_drop_imps")))(focus.state).next();
    return dropped ? dropped : split_postcondition(focus);
  }

  Result split_postcondition(const Focus& focus) const {
    const Stepper stepper(options_);
    const Result lifted = stepper.by_set(focus, WpSet::Lift);
    if (!lifted || lifted->goal_count() < focus.state.goal_count()) return std::nullopt;
    const Focus part = stepper.at(*lifted);
    return part.judgement && stepper.without_alias(part).judgement->asks_the_same_as(*focus.judgement) ? std::nullopt
                                                                                                       : lifted;
  }

  /// A construct that the judgement has no rule for stands for the program that is its meaning.
  Result spell_construct(const Focus& focus) const {
    const Term& head = head_of(focus.judgement->program());
    if (!head.is_constant() || !takes_programs(head.constant())) return std::nullopt;
    for (const Fact& meaning : library_facts(options_.theory, "annotation_meaning")) {
      if (const Rewritten spelt = rewrite_with(meaning.thm, focus.judgement->program()))
        return with_program(focus, spelt);
    }
    return std::nullopt;
  }

  static State with_program(const Focus& focus, const Rewritten& equation) {
    return rewrite_conclusion(focus.state, *on_arguments(focus.goal.conclusion, [&](std::size_t position, const Term&) {
                                return position == focus.judgement->program_position() ? equation : std::nullopt;
                              }));
  }

  /// Into a loop, or into a function without annotations of its own.
  Result go_towards_call(const Focus& focus) const {
    const Term& statement = focus.goal.conclusion;
    const Term& program = focus.judgement->program();
    if (!loops_.is_loop(program)) {
      const std::optional<DefinedFunction> function = DefinedFunction::called_by(options_.theory, program);
      return function && !function->has_cases() ? unfold_program(focus.state, *function, options_.rules) : std::nullopt;
    }
    const Rewritten plain = as_plain_triple(options_.theory, statement);
    if (!plain && !words_.is_triple(statement)) return loops_.enter_plain(focus);
    const State triple = plain ? rewrite_conclusion(focus.state, *plain) : focus.state;
    return by(triple, triple.goal(), "annotator_valid");
  }

  /// The induction needs a precondition beforehand: that of the annotations, and the postcondition.
  Result enter_recursive_call(const Focus& focus) const {
    const Result asked = ask_for_invariant(focus, options_, origin_, *journal_);
    const Result cases = asked ? induct_on_function(at(*asked), options_) : std::nullopt;
    if (!cases) return std::nullopt;
    const Tactic use = [&](const State& state) -> Seq<State> {
      return use_stored_annotations(state, options_, assuming_, origin_, *journal_).value_or(state);
    };
    const auto [alone, shelf] = cases->focus(0, cases->goal_count() + 1 - focus.state.goal_count());
    return on_each_goal(use)(alone).next()->unfocus(shelf);
  }

  WpOptions options_;
  Effort effort_;
  Origin origin_;
  std::shared_ptr<Journal> journal_;
  AnnotationVocabulary words_;
  Sequences sequences_;
  Assuming assuming_;
  Loops loops_;
  AnnotationReach reach_;
};

}  // namespace

Tactic annotation_engine(WpOptions options, Effort effort, Origin origin, std::shared_ptr<Journal> journal) {
  const auto steps = std::make_shared<const AnnotationSteps>(options, effort, std::move(origin), std::move(journal));
  options.keep_going = true;
  options.explain = [steps](const Goal& goal) { return steps->explain(goal); };
  options.first = [steps](const auto&... arguments) { return steps->first(arguments...); };
  options.unmatched = [steps](const auto&... arguments) { return steps->unmatched(arguments...); };
  options.last = [steps](const auto&... arguments) { return steps->last(arguments...); };
  return wp(std::move(options));
}

std::optional<State> unfold_function(const State& state, const Theory& theory) {
  const WpRules& rules = theory.get<WpRules>();
  const Focus focus(state, rules);
  // With an unknown precondition it is one step of a larger function.
  if (!focus.judgement || is_annotated_type(focus.judgement->program().type()) ||
      (focus.judgement->precondition() != nullptr && is_unknown(head_of(*focus.judgement->precondition())) &&
       state.goal_count() > 1)) {
    return std::nullopt;
  }
  const AnnotationVocabulary words(theory);
  if (words.is_annotator(focus.goal.conclusion) && words.is_step(focus.goal.conclusion.argument())) return std::nullopt;
  const std::optional<DefinedFunction> function = DefinedFunction::called_by(theory, focus.judgement->program());
  return function ? unfold_program(state, *function, rules) : std::nullopt;
}

}  // namespace scholium
