#include "tactics/annotations/wpa.hpp"

#include <algorithm>

#include "tactics/annotations/blame.hpp"
#include "tactics/annotations/engine.hpp"
#include "tactics/annotations/recursion.hpp"
#include "tactics/annotations/store.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/theory/options.hpp"

namespace scholium {
namespace {

using SharedOptions = std::shared_ptr<const WpOptions>;

std::vector<Goal> own_goals(const State& state, std::size_t other_goals) {
  return state.focus(0, state.goal_count() - other_goals).first.goals();
}

bool has_judgement(const State& state, std::size_t other_goals, const WpRules& rules) {
  return std::ranges::any_of(own_goals(state, other_goals),
                             [&](const Goal& goal) { return rules.judgement(goal.conclusion).has_value(); });
}

/// The results of `preferred` and then those of `other`; the other way round if the first one leaves a judgement.
/// Of `other`, only the results that leave none count.
Tactic unless_stuck(const WpRules& rules, Tactic preferred, Tactic other) {
  return [rules, preferred = std::move(preferred), other = std::move(other)](const State& state) {
    const std::size_t rest = state.goal_count() - 1;
    const auto others = [rules, other, state, rest] {
      return other(state).filter([rules, rest](const State& result) { return !has_judgement(result, rest, rules); });
    };
    const auto later = std::make_shared<Seq<State>>(preferred(state));
    const std::optional<State> first = later->next();
    const auto own = [first, later] { return Seq<State>(first).append([later] { return std::move(*later); }); };
    return !first || has_judgement(*first, rest, rules) ? others().append(own) : own().append(others);
  };
}

/// One run of the engine on a goal, with its journal.
class Attempt : public std::enable_shared_from_this<Attempt> {
 public:
  /// What a run may do. Asking `auto` about every conjunct at every step is slow, so that is only the second try.
  struct Means {
    bool is_thorough = false;
    bool needs_annotation = false;  ///< If so, it fails on a program that has none to be used.
    std::vector<Journal::Wanting> passed_over = {};
  };

  Attempt(SharedOptions options, const Means& means, const Focus& focus)
      : options_(std::move(options)),
        means_(means),
        assuming_(options_->theory),
        others_(focus.state.goal_count() - 1) {
    Origin origin;
    for (const auto& [annotation, conjunct] : means.passed_over) {
      origin.excluded.push_back(annotation);
      journal_->refused(annotation, Message("for want of ", conjunct, " at the call"));
    }
    if (focus.judgement && focus.judgement->precondition() != nullptr)
      origin.precondition = *focus.judgement->precondition();
    // The goal's own annotations are chosen by its precondition, and not asked for as those of a call are.
    for (const AnnotationCandidate& own : focus.judgement
                                              ? annotations_for(options_->theory, focus.judgement->program())
                                              : std::vector<AnnotationCandidate>())
      origin.excluded.push_back(own.stored.name());
    engine_ = annotation_engine(*options_, {.is_thorough = means.is_thorough}, std::move(origin), journal_);
  }

  Seq<State> run(const State& state) {
    Seq<State> results = unreported(state);
    if (results.empty()) {
      const Message report = journal_->report();
      return report.empty() ? Seq<State>() : state.fail([report] { return report; });
    }
    state.fail(nullptr);  // The last reason is about a way that was given up.
    return std::move(results).map([self = shared_from_this()](const State& result) { return self->reported(result); });
  }

  /// The annotations of calls whose preconditions are what the first result could not show.
  const std::vector<Journal::Wanting>& blamed() const { return blamed_; }

 private:
  Seq<State> unreported(const State& given) const {
    const AnnotationVocabulary words(options_->theory);
    const Focus focus(given, options_->rules);
    if (!focus.judgement) return engine_(given);
    const Tactic unfolding = [engine = engine_, options = options_](const State& state) {
      return engine(unfold_function(state, options->theory).value_or(state));
    };
    if (words.is_annotator(focus.goal.conclusion) || words.is_strong_annotator(focus.goal.conclusion))
      return means_.needs_annotation ? by_stored_annotations(given) : annotating(focus, unfolding);
    const Assertions assertions(options_->theory, options_->rules);
    const State state = means_.is_thorough
                            ? assuming_.assume_pure_conjuncts(Stepper(*options_).without_alias(focus), assertions)
                            : given;
    Seq<State> results = by_stored_annotations(state);
    return results.empty() && !means_.needs_annotation ? or_else(engine_, unfolding)(state) : std::move(results);
  }

  Seq<State> annotating(const Focus& focus, const Tactic& unfolding) const {
    if (has_unknowns(focus.goal.conclusion.argument())) {
      const bool collects = AnnotationVocabulary(options_->theory).is_annotator(focus.goal.conclusion);
      const std::optional<State> recursive = collects ? collect_by_induction(focus, *options_) : std::nullopt;
      return recursive ? Seq<State>(recursive) : unfolding(focus.state);
    }
    return unfolding(focus.state).map([state = focus.state, unfolding, options = options_](const State& result) {
      if (result.goal_count() < state.goal_count()) return result;
      return result.with_note(
          {State::Note::Kind::Stuck, [=] { return blame_annotation(state, unfolding, options->theory); }});
    });
  }

  /// It fails if none applies. A goal about a recursive function is proved by that function's induction.
  Seq<State> by_stored_annotations(const State& state) const {
    const Tactic one_case = [self = shared_from_this()](const State& current) -> Seq<State> {
      const auto assuming = use_stored_annotations(current, *self->options_, self->assuming_, {}, *self->journal_);
      return assuming ? self->engine_(*assuming) : Seq<State>();
    };
    const Term program = Focus(state, options_->rules).judgement->program();
    if (annotations_for(options_->theory, program).empty()) return {};
    const Tactic by_induction = [options = options_, one_case](const State& current) {
      const std::optional<State> cases = induct_on_function(Focus(current, options->rules), *options);
      return cases ? on_each_goal(or_else(one_case, wp(*options)))(*cases) : Seq<State>();
    };
    // A goal that one equation fits may be a case of the user's own induction.
    const std::optional<DefinedFunction> function = DefinedFunction::called_by(options_->theory, program);
    const bool is_case =
        function && function->unfold(program) && !std::ranges::all_of(spine_of(program).arguments, &Term::is_variable);
    return on_goal(
        0, is_case ? unless_stuck(options_->rules, one_case, by_induction) : or_else(by_induction, one_case))(state);
  }

  /// What the first goal that is left asks for.
  std::optional<Term> obstacle(const State& result) const {
    const std::vector<Goal> goals = own_goals(result, others_);
    const auto stuck = std::ranges::find_if(
        goals, [&](const Goal& goal) { return options_->rules.judgement(goal.conclusion).has_value(); });
    if (stuck == goals.end()) return goals.empty() ? std::nullopt : std::optional(goals.front().conclusion);
    const Stepper stepper(*options_);
    const Judgement part = *options_->rules.judgement(
        stepper.obstacle(stepper.at(result.focus(stuck - goals.begin(), 1).first)).conclusion);
    std::vector<Term> posts;
    for (const std::size_t position : part.postcondition_positions())
      posts.push_back(open_predicate(part.arguments()[position]).body);
    return make_conj(posts);
  }

  State reported(const State& given) {
    const Message report = journal_->report();
    const std::optional<Term> wanted = obstacle(given);
    const Assertions assertions(options_->theory, options_->rules);
    if (wanted && !std::exchange(has_reported_, true)) blamed_ = journal_->to_blame(assertions, *wanted);
    State result = wanted ? show_step_links(given, given.goal_count() - others_, options_->theory) : given;
    const auto note = [&](State::Note::Kind kind, const Message& message) {
      if (!message.empty()) result = result.with_note({kind, [message] { return message; }});
    };
    if (wanted) note(State::Note::Kind::Stuck, journal_->origins(assertions, *wanted));
    if (!means_.needs_annotation)
      note(has_judgement(result, others_, options_->rules) ? State::Note::Kind::Stuck : State::Note::Kind::Output,
           report);
    return result;
  }

  SharedOptions options_;
  Means means_;
  Assuming assuming_;
  std::size_t others_;
  std::shared_ptr<Journal> journal_ = std::make_shared<Journal>();
  Tactic engine_;
  std::vector<Journal::Wanting> blamed_;
  bool has_reported_ = false;
};

/// A plain run; then a thorough one; then the same without the annotations of calls that asked for too much.
Tactic attempts(const SharedOptions& options, const Attempt::Means& means) {
  return [options, means](const State& state) {
    const Focus focus(state, options->rules);
    const auto plain = std::make_shared<Attempt>(options, means, focus);
    const Tactic thorough = [options, means, focus](const State& current) {
      Attempt::Means more = means;
      more.is_thorough = true;
      return options->automation ? std::make_shared<Attempt>(options, more, focus)->run(current) : Seq<State>();
    };
    const Tactic with_fewer = [options, means, plain](const State& current) {
      Attempt::Means fewer = means;
      // The oldest annotations are those that the others tend to rest on.
      if (!plain->blamed().empty()) fewer.passed_over.push_back(plain->blamed().back());
      return plain->blamed().empty() ? Seq<State>() : attempts(options, fewer)(current);
    };
    return unless_stuck(
        options->rules, [plain](const State& current) { return plain->run(current); },
        either(thorough, with_fewer))(state);
  };
}

}  // namespace

Tactic wpa(WpOptions given) {
  const AnnotationVocabulary words(given.theory);
  return [run = attempts(std::make_shared<const WpOptions>(std::move(given)), {})](const State& state) {
    return state.is_finished() ? Seq<State>() : run(state);
  };
}

// Annotations come in only where the plain proof is stuck, or as a later result, so that few scripts notice them.
Tactic wp_using_annotations(WpOptions given) {
  if (option(given.theory, "auto_annotate") == 0 || !AnnotationVocabulary::is_available(given.theory))
    return wp(std::move(given));
  const auto options = std::make_shared<const WpOptions>(std::move(given));
  const Tactic annotated = [options](const State& state) {
    if (!options->rules.judgement(state.goal().conclusion)) return Seq<State>();
    return attempts(options, {.needs_annotation = true})(state);
  };
  return [both = unless_stuck(options->rules, wp(*options), annotated)](const State& state) {
    return state.is_finished() ? Seq<State>() : both(state);
  };
}

}  // namespace scholium
