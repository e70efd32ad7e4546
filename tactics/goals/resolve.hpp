#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/unify/match.hpp"

// Resolution of rules against the first goal. Rules are in the form of `as_rule`.

namespace scholium {

enum class RuleUse : std::uint8_t {
  Intro,    ///< `rule`: its conclusion is the goal's.
  Elim,     ///< `erule`: also, its first premise is an assumption, which goes.
  Dest,     ///< `drule`: its first premise is an assumption, which its conclusion replaces.
  Forward,  ///< `frule`: the same, but the assumption stays.
};

struct ResolveOptions {
  RuleUse use = RuleUse::Intro;
  /// Only the results that assign none of the goal's unknowns.
  bool matching_only = false;
  /// Use only the assumption at this position, and not each in turn.
  std::optional<std::size_t> assumption = std::nullopt;
  /// Values that some of the rule's variables must take; they may mention the goal's parameters and unknowns.
  Bindings given = {};
  /// A parameter whose binder in the goal is `_` is called that too, and not as the rule calls it.
  bool keeps_anonymous_binders = false;
};

Seq<State> resolve(const State& state, const Thm& rule, const ResolveOptions& options = {});
/// The same for a caller that already has `goal`, the first of `state`.
Seq<State> resolve(const State& state, const Goal& goal, const Thm& rule, const ResolveOptions& options = {});
/// The results of each rule in turn.
Tactic resolve_tactic(std::vector<Thm> rules, const ResolveOptions& options = {});

inline Tactic rule(std::vector<Thm> rules) { return resolve_tactic(std::move(rules)); }
inline Tactic erule(std::vector<Thm> rules) { return resolve_tactic(std::move(rules), {.use = RuleUse::Elim}); }
inline Tactic drule(std::vector<Thm> rules) { return resolve_tactic(std::move(rules), {.use = RuleUse::Dest}); }
inline Tactic frule(std::vector<Thm> rules) { return resolve_tactic(std::move(rules), {.use = RuleUse::Forward}); }

/// Unifies the conclusion with each assumption in turn.
Seq<State> assumption(const State& state);
/// Closes the goal if its conclusion is among its assumptions as it stands.
std::optional<State> exact_assumption(const State& state);
/// Closes the goal by a fact whose conclusion is the goal's and whose premises are among its assumptions.
Seq<State> by_fact(const State& state, const Thm& fact);

/// Adds facts as last assumptions. Their schematic variables are bound by `⋀`, and their schematic type
/// variables become unknowns.
State insert_facts(const State& state, std::span<const Thm> facts);
/// Removes the assumption at `position`.
State thin(const State& state, std::size_t position);
/// Two goals: this one with `proposition` as last assumption, then `proposition`.
State cut_in(const State& state, const Term& proposition);

}  // namespace scholium
