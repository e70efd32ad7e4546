#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/structured/case.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// Brings the goals that an induction rule has left into the form that the user expects: statements that are proved
/// together are parted again, equations are solved, and each induction hypothesis is a plain rule.
struct InductionCases {
  /// A variable ?P of the rule. It stands for one statement, or for the conjunction of several; for each, this has
  /// the number of equations in front of its premises.
  struct Property {
    Name variable;
    std::vector<std::size_t> equations;
  };

  /// `state` has one goal: the instance of `premise`, which is given as the rule has it. Nothing if the case is
  /// impossible.
  std::optional<Case> finish(State& state, const Term& premise) const;

  const Theory& theory;
  std::vector<Property> properties;
  std::size_t fixed_parameters;   ///< How many every goal has kept from before the induction.
  std::size_t fixed_assumptions;  ///< Likewise.
  bool solves_equations;
};

}  // namespace scholium
