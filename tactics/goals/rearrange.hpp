#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/goals/state.hpp"

// Steps that change how the first goal is written, and not what it says.

namespace scholium {

/// Gives `names` to the parameters from position `first` on, oldest first. An empty name keeps the old one.
State rename_parameters(const State& state, std::size_t first, std::span<const Name> names);
/// The first `count` assumptions go to the end; a negative count turns the other way.
State rotate_assumptions(const State& state, std::ptrdiff_t count);
/// Makes the unknowns of the goal functions of those of `locals` that they may mention, so that these can be replaced.
State raise_unknowns(const State& state, std::span<const Term> locals);
/// One goal for each of the `count` parts of a conclusion that is a conjunction, nested to the right.
State split_conjunction(const State& state, std::size_t count);

/// Between such a conjunction and its parts.
std::vector<Thm> split_conjunction(Thm conjunction, std::size_t count);
std::vector<Term> split_conjunction(Term conjunction, std::size_t count);
Thm join_conjuncts(std::span<const Thm> parts);

}  // namespace scholium
