#include "tactics/annotations/wpa.hpp"

#include <algorithm>

#include "tactics/annotations/blame.hpp"
#include "tactics/annotations/engine.hpp"
#include "tactics/annotations/reuse.hpp"
#include "tactics/annotations/store.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/theory/options.hpp"

namespace scholium {
namespace {

using SharedOptions = std::shared_ptr<const WpOptions>;

bool has_judgement(const State& state, std::size_t other_goals) {
  const std::vector<Goal> left = state.focus(0, state.goal_count() - other_goals).first.goals();
  return std::ranges::any_of(left, [](const Goal& goal) { return Judgement::of(goal.conclusion).has_value(); });
}

/// The results of `preferred` and then those of `other`; the other way round if the first one leaves a judgement.
/// Of `other`, only the results that leave none count.
Tactic unless_stuck(Tactic preferred, Tactic other) {
  return [preferred = std::move(preferred), other = std::move(other)](const State& state) {
    const std::size_t rest = state.goal_count() - 1;
    const auto others = [other, state, rest] {
      return other(state).filter([rest](const State& result) { return !has_judgement(result, rest); });
    };
    const auto later = std::make_shared<Seq<State>>(preferred(state));
    const std::optional<State> first = later->next();
    const auto own = [first, later] { return Seq<State>(first).append([later] { return std::move(*later); }); };
    return !first || has_judgement(*first, rest) ? others().append(own) : own().append(others);
  };
}

/// A triple about a function with stored annotations and with patterns is proved by that function's induction.
std::optional<State> induct_for_reuse(const Focus& focus, const Theory& theory) {
  const Term& program = focus.judgement->program();
  if (annotations_for(theory, program).empty()) return std::nullopt;
  const std::optional<DefinedFunction> function = DefinedFunction::called_by(theory, program);
  return function ? induct_on_call(focus.state, *function, program) : std::nullopt;
}

/// Proves a plain triple from the stored annotations, or fails if none applies. `report` says which.
Seq<State> by_stored_annotations(const State& state, const SharedOptions& options, const Tactic& engine,
                                 const std::shared_ptr<Message>& report) {
  const Tactic one_case = [options, engine, report](const State& current) -> Seq<State> {
    Reuse reuse = use_stored_annotations(current, *options);
    if (report->empty()) *report = std::move(reuse.report);
    return reuse.state ? engine(*reuse.state) : Seq<State>();
  };
  const Tactic by_induction = [options, one_case](const State& current) {
    const std::optional<State> cases = induct_for_reuse(Focus(current), options->theory);
    return cases ? on_each_goal(one_case)(*cases) : Seq<State>();
  };
  // A goal that one equation fits may be a case of the user's own induction.
  const Term program = Focus(state).judgement->program();
  const std::optional<DefinedFunction> function = DefinedFunction::called_by(options->theory, program);
  const bool is_case =
      function && function->unfold(program) && !std::ranges::all_of(spine_of(program).arguments, &Term::is_variable);
  return on_goal(0, is_case ? unless_stuck(one_case, by_induction) : or_else(by_induction, one_case))(state);
}

/// Asking `auto` about every conjunct at every step is slow, so that is only the second try.
Tactic annotation_engine(const WpOptions& options) {
  const Tactic plain = wp(with_annotation_steps(options));
  if (!options.automation) return plain;
  return unless_stuck(plain, wp(with_annotation_steps(options, {.links = {.supplies_by_automation = true}})));
}

}  // namespace

Tactic wpa(WpOptions given) {
  const AnnotationVocabulary words(given.theory);
  const auto options = std::make_shared<const WpOptions>(std::move(given));
  const Tactic engine = annotation_engine(*options);
  const Tactic unfolding = [options, engine](const State& state) {
    return engine(unfold_function(state, options->theory).value_or(state));
  };
  return [words, options, engine, unfolding](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Term statement = state.goal().conclusion;
    if (words.is_annotator(statement) || words.is_strong_annotator(statement)) {
      if (has_unknowns(statement.argument())) return unfolding(state);
      return unfolding(state).map([state, unfolding, options](const State& result) {
        if (result.goal_count() < state.goal_count()) return result;
        return result.with_note(
            {State::Note::Kind::Stuck, [=] { return blame_annotation(state, unfolding, options->theory); }});
      });
    }
    if (!Judgement::of(statement)) return engine(state);
    const auto report = std::make_shared<Message>();
    Seq<State> results = by_stored_annotations(state, options, engine, report);
    if (results.empty()) results = or_else(engine, unfolding)(state);
    if (results.empty()) return report->empty() ? Seq<State>() : state.fail([report] { return *report; });
    state.fail(nullptr);  // The last reason is about an attempt that was given up.
    return std::move(results).map([report, others = state.goal_count() - 1](const State& result) {
      if (report->empty()) return result;
      const auto kind = has_judgement(result, others) ? State::Note::Kind::Stuck : State::Note::Kind::Output;
      return result.with_note({kind, [report] { return *report; }});
    });
  };
}

// Annotations come in only where the plain proof is stuck, or as a later result, so that few scripts notice them.
Tactic wp_using_annotations(WpOptions given) {
  if (option(given.theory, "auto_annotate") == 0 || !AnnotationVocabulary::is_available(given.theory))
    return wp(std::move(given));
  const auto options = std::make_shared<const WpOptions>(std::move(given));
  const Tactic annotated = [options](const State& state) {
    if (!Judgement::of(state.goal().conclusion)) return Seq<State>();
    return by_stored_annotations(state, options, annotation_engine(*options), std::make_shared<Message>());
  };
  return [both = unless_stuck(wp(*options), annotated)](const State& state) {
    return state.is_finished() ? Seq<State>() : both(state);
  };
}

}  // namespace scholium
