#pragma once

#include <optional>

#include "tactics/classical/claset.hpp"
#include "tactics/goals/state.hpp"

// Single steps of classical reasoning on the first goal, which must exist. The claset must outlive the
// sequences that they return.
//
// A goal is read as a sequent with any number of conclusions, all but one of which stand negated among the
// assumptions. So an introduction rule also applies to an assumption ¬ P, and a rule whose premise would lose
// the present conclusion keeps that, negated.

namespace scholium {

/// A step that loses nothing and assigns no unknown.
std::optional<State> safe_step(const Claset& claset, const State& state);
/// The same, if it leaves at most one goal.
std::optional<State> clarify_step(const Claset& claset, const State& state);

/// The ways to close the goal at once by assigning unknowns.
Seq<State> closing_steps(const Claset& claset, const State& state);
/// The safe rules that leave subgoals, assigning unknowns to make them fit.
Seq<State> instantiating_steps(const Claset& claset, const State& state);
Seq<State> unsafe_steps(const Claset& claset, const State& state);
/// Instantiates an assumption `∀x∈A. P x` by another, `a ∈ A`.
Seq<State> bspec_steps(const Claset& claset, const State& state);

/// With `∀` and `⟶` for the `⋀` and `⟹` in its assumptions, so that rules apply to them.
State atomize_assumptions(const State& state);

}  // namespace scholium
