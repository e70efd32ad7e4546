#include "tactics/hoare/wp.hpp"

#include <algorithm>

#include "tactics/classical/clasimp.hpp"
#include "tactics/classical/steps.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/cases.hpp"
#include "tactics/hoare/explain.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/outputs.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

using SharedOptions = std::shared_ptr<const WpOptions>;
using Result = Stepper::Result;

std::optional<Term> unknown_precondition(const Term& statement, const WpRules& rules) {
  const auto judgement = rules.judgement(statement);
  if (!judgement || judgement->precondition() == nullptr) return std::nullopt;
  const Term& head = head_of(last_conjunct(innermost_body(*judgement->precondition())));
  return is_unknown(head) ? std::optional(head) : std::nullopt;
}

/// The unknown precondition of the first goal, if a case distinction has left it in other goals too.
std::optional<Term> shared_precondition(const State& state, const WpRules& rules) {
  if (state.goal_count() < 2) return std::nullopt;
  const Goal first = state.goal();
  const std::optional<Term> unknown = unknown_precondition(first.conclusion, rules);
  if (!unknown || first.assumptions.empty()) return std::nullopt;
  const auto has_it = [&](const Goal& goal) { return unknown_precondition(goal.conclusion, rules) == unknown; };
  return std::ranges::count_if(state.goals(), has_it) > 1 ? unknown : std::nullopt;
}

std::function<Message()> explanation(const SharedOptions& options, const State& state) {
  return [options, state] {
    const Message own = options->explain ? options->explain(state.goal()) : Message();
    if (!own.empty()) return own;
    return explain_obstacle(options->theory, options->rules, Stepper(*options).obstacle(Focus(state, options->rules)),
                            state.assignment());
  };
}

/// One run over a goal and all that comes of it.
class Run {
 public:
  enum class Effort : std::uint8_t { Usual, Finish };

  Run(SharedOptions options, Effort effort, std::optional<Term> shared)
      : options_(std::move(options)), stepper_(*options_), effort_(effort), shared_(std::move(shared)) {}

  State operator()(State state) {
    std::vector<State::Shelf> set_aside;
    while (!state.is_finished()) {
      checkpoint();
      const Focus focus = stepper_.at(state);
      if (Result next = step(focus)) {
        state = std::move(*next);
        has_advanced_ = true;
        continue;
      }
      if (has_advanced_) state = leave(focus);
      if (!options_->keep_going || focus.judgement || effort_ == Effort::Finish) break;
      auto [rest, shelf] = state.focus(1, state.goal_count());
      state = std::move(rest);
      set_aside.push_back(std::move(shelf));
    }
    for (auto shelf = set_aside.rbegin(); shelf != set_aside.rend(); ++shelf) state = state.unfocus(*shelf);
    return has_advanced_ && state.goal_count() > 1 ? assign_all_outputs(state) : state;
  }

 private:
  Result step(const Focus& focus) {
    if (Result next = options_->first ? options_->first(focus.state, focus.goal, stepper_.assertions()) : std::nullopt)
      return next;
    if (focus.judgement) {
      has_met_alias_ = has_met_alias_ || options_->rules.unfold_alias(focus.goal.conclusion);
      return stepper_.advance(focus, shared_ && !has_advanced_);
    }
    if (Result next = assign_output(focus.state, focus.goal)) return next;
    if (Result next = close_link(focus)) return next;
    if (Result next = has_advanced_ ? close_trivial(focus) : std::nullopt) return next;
    if (Result next = stepper_.by_set(focus, WpSet::Rule)) return next;
    if (Result next =
            effort_ == Effort::Finish ? close_by_entailment(focus.state, stepper_.assertions()) : std::nullopt)
      return next;
    if (!options_->automation) return std::nullopt;
    const auto& [simpset, claset] = *options_->automation;
    if (Result next = on_goal(0, clarsimp(claset, simpset))(focus.state).next()) return next;
    if (effort_ == Effort::Usual) return std::nullopt;
    // One case at a time, where `auto` would work through them all: the first that stays open ends the run.
    if (Result next = focus.goal.has_unknowns() ? std::nullopt : safe_step(claset, focus.state)) return next;
    return on_goal(0, auto_tactic(claset, simpset))(focus.state).next();
  }

  Result close_link(const Focus& focus) const {
    const std::optional<std::size_t> position = find_link(focus.goal);
    // With a judgement still unsolved before it, the conclusion is itself only a placeholder.
    if (!position || is_unknown(head_of(focus.goal.conclusion))) return std::nullopt;
    const bool is_shared = shared_ == head_of(last_conjunct(focus.goal.assumptions[*position]));
    const Result assigned = assign_link(focus.state, focus.goal, *position, options_->rules, {.is_shared = is_shared});
    return assigned ? close_by_entailment(*assigned, stepper_.assertions()) : std::nullopt;
  }

  /// Closes what seL4's `wp` closes and no more, because scripts count on the final implication being left to them.
  Result close_trivial(const Focus& focus) const {
    std::vector<Term> conjuncts = conjuncts_of(focus.goal.conclusion);
    std::erase(conjuncts, true_term());
    if (stepper_.has_tidied() && focus.state.goal_count() == 1 && !options_->automation && effort_ == Effort::Usual) {
      return std::nullopt;
    }
    if (conjuncts.size() <= 1 && !is_unknown(head_of(focus.goal.conclusion))) {
      const auto is_it = [&](const Term& assumption) { return convertible(assumption, conjuncts.front()); };
      if (conjuncts.empty() || std::ranges::any_of(focus.goal.assumptions, is_it)) {
        return close_by_entailment(focus.state, stepper_.assertions());
      }
    }
    return is_unknown(head_of(focus.goal.conclusion)) ? std::nullopt : assumption(focus.state).next();
  }

  /// The state in which a goal is left to the user.
  State leave(const Focus& focus) const {
    if (!focus.judgement) {
      const std::optional<Message> stray = explain_stray_unknown(focus.goal);
      if (!stray || is_unknown(head_of(focus.goal.conclusion))) return focus.state;
      return focus.state.with_note({State::Note::Kind::Warning, [stray] { return *stray; }});
    }
    const State noted = focus.state.with_note({State::Note::Kind::Stuck, explanation(options_, focus.state)});
    const Rewritten folded = has_met_alias_ ? options_->rules.fold_alias(focus.goal.conclusion) : std::nullopt;
    return folded ? rewrite_conclusion(noted, *folded) : noted;
  }

  SharedOptions options_;
  Stepper stepper_;
  Effort effort_;
  std::optional<Term> shared_;
  bool has_advanced_ = false;
  bool has_met_alias_ = false;  ///< If not, the user's rules are about the judgement as it is.
};

/// A tactic that takes one step on a judgement.
template <class Step>
Tactic single_step(WpOptions options, Step step) {
  return [options = std::make_shared<const WpOptions>(std::move(options)), step](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Focus focus(state, options->rules);
    return focus.judgement ? step(Stepper(*options), focus, *options) : std::nullopt;
  };
}

}  // namespace

Tactic wp(WpOptions options) {
  return [options = std::make_shared<const WpOptions>(std::move(options))](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const auto [alone, shelf] = state.focus(0, 1);
    const State reached = Run(options, Run::Effort::Usual, shared_precondition(state, options->rules))(alone);
    if (!reached.advanced_from(alone)) {
      return options->rules.judgement(alone.goal().conclusion) ? state.fail(explanation(options, alone)) : Seq<State>();
    }
    return Seq<State>(reached.unfocus(shelf).with_note({State::Note::Kind::RanAhead, nullptr}))
        .append([options, reached, shelf = shelf]() -> Seq<State> {
          if (reached.is_finished()) return {};
          const State finished = Run(options, Run::Effort::Finish, std::nullopt)(reached);
          return finished.is_finished() ? Seq<State>(finished.unfocus(shelf)) : Seq<State>();
        });
  };
}

Tactic wp_once(WpOptions options) {
  return single_step(std::move(options), [](const Stepper& stepper, const Focus& focus, const WpOptions&) {
    return stepper.advance_once(focus);
  });
}

Tactic wp_pre(WpOptions options) {
  return single_step(std::move(options), [](const Stepper& stepper, const Focus& focus, const WpOptions&) -> Result {
    const Term* precondition = focus.judgement->precondition();
    if (precondition == nullptr || is_open(focus.state.assignment(), focus.goal, *precondition)) return std::nullopt;
    return stepper.weaken_precondition(focus);
  });
}

Tactic wpc(WpOptions options) {
  return single_step(std::move(options), [](const Stepper& stepper, const Focus& focus, const WpOptions& current) {
    return split_case(focus.state, focus.goal, stepper.assertions(), current.rules);
  });
}

}  // namespace scholium
