#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

// The equations that tie a case to its subject, such as `Suc n = Suc m`. Solving them takes constructors apart, and
// replaces a variable of the case by what it equals.

namespace scholium {

struct SolvedGoal {
  State state;
  std::size_t equations;  ///< How many stand where the given ones stood.
};

/// Solves the `count` assumptions from position `first` on, in the only goal of `state`, and closes that if they
/// cannot hold. The oldest `fixed` parameters are not replaced.
SolvedGoal solve_equations(const Theory& theory, State state, std::size_t first, std::size_t count, std::size_t fixed);

/// A rule that has been opened: its parameters are free in `theorem`, and its premises are hypotheses.
struct OpenFact {
  /// Opens `⋀` and `⟹`, until `count` more premises have been taken or there is none.
  void open(std::size_t count = SIZE_MAX);
  Thm closed() const;

  Thm theorem;
  std::vector<Term> parameters = {};
  std::vector<Term> premises = {};
};

/// Solves the `count` premises from position `first` on. False if they cannot hold, so that the fact is useless.
bool solve_equations(const Theory& theory, OpenFact& fact, std::size_t first, std::size_t count);

}  // namespace scholium
