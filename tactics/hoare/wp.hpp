#pragma once

#include <functional>
#include <optional>

#include "tactics/classical/claset.hpp"
#include "tactics/goals/state.hpp"
#include "tactics/hoare/wp_rules.hpp"
#include "tactics/simp/simpset.hpp"

// The weakest-precondition engine. It knows no judgement and no program construct: all of that is in `WpRules`.

namespace scholium {

class Assertions;

/// A step on `goal`, the first of `state`, or nothing if it does not apply.
using WpStep = std::function<std::optional<State>(const State& state, const Goal& goal, const Assertions&)>;

struct WpOptions {
  explicit WpOptions(Theory current) : theory(std::move(current)), rules(theory.get<WpRules>()) {}

  Theory theory;
  WpRules rules;
  /// With these it is `wpsimp`: where no rule applies it simplifies, and it clarifies the goals that are no judgements.
  struct Automation {
    Simpset simpset;
    Claset claset;
  };
  std::optional<Automation> automation;
  bool trace = false;
  /// Set aside a side condition that it cannot prove, and go on with the next goal.
  bool keep_going = false;
  /// For tactics that are built on the engine. The first is tried before anything else, on every goal; the second on
  /// a judgement that no rule fits, before simplification; the third when all else has failed.
  WpStep first, unmatched, last;
  /// Why there is no step on a judgement; if it is empty, the engine gives the reason.
  std::function<Message(const Goal&)> explain;
};

/// Works on the first goal and all that comes of it, for as long as it can. It fails if it can do nothing.
///
/// It leaves a final implication that is not trivial. A second result, which `by` reaches, closes such goals if their
/// structure suffices, or for `wpsimp` if `auto` does.
Tactic wp(WpOptions options);

/// One rule, with the precondition as it is.
Tactic wp_once(WpOptions options);
/// Makes the precondition an unknown. It fails if it is one already.
Tactic wp_pre(WpOptions options);
/// Splits a program that is a `case`.
Tactic wpc(WpOptions options);
/// For each rule `⦃λs. P (f s)⦄ m ⦃λ_ s. P (f s)⦄`, replaces `f s` in the postcondition by its value before `m`.
Tactic wps(WpOptions options, Facts preserved);

}  // namespace scholium
