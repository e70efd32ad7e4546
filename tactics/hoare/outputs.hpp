#pragma once

#include <optional>

#include "tactics/hoare/steps.hpp"

// Some judgements compute a program, as an annotator computes its annotation: one of their arguments is an unknown.
//
// Under a binder that unknown is applied to the bound variable. Giving it its shape at once would pass the variable on
// to the unknowns of all later statements, and n statements would cost n². So the judgement gets a new unknown of its
// own, and the old one is assigned from that afterwards, when nothing in it is unknown any more.

namespace scholium {

/// Whether an argument of the judgement is an unknown program.
bool has_output(const Judgement& judgement);

/// If such an unknown has arguments, two goals: the judgement about a new unknown, and that the two are equal.
std::optional<State> defer_output(const Focus& focus);

/// Closes a goal of the second kind.
std::optional<State> assign_output(const State& state, const Goal& goal);

/// Closes all of them, so that the user is not left with any.
State assign_all_outputs(State state);

}  // namespace scholium
