#pragma once

#include <cstddef>
#include <vector>

#include "tactics/goals/state.hpp"

namespace scholium {

struct SubstOptions {
  bool in_assumptions = false;
  /// Counting from 1, outermost and leftmost first. If there are none, each occurrence is an alternative.
  std::vector<std::size_t> occurrences = {};
};

/// `subst`: one step of rewriting in the first goal. The conditions of the equation become goals before it, and
/// its variables that the redex does not determine become unknowns.
Tactic subst(std::vector<Thm> equations, SubstOptions options = {});

}  // namespace scholium
