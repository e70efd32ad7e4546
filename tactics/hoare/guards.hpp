#pragma once

#include <cstddef>
#include <cstdint>

#include "tactics/hoare/assertions.hpp"

// A guard is a condition in a postcondition that ignores the result and the state, such as `assert` leaves. Every call
// is lifted through every guard, and a branch that adds one doubles those after it. So where there are many, they are
// gathered: `(c ⟶ d ⟶ Q) ∧ (¬ c ⟶ Q)` becomes `c ∧ d ∨ ¬ c ⟶ Q`.

namespace scholium {

struct GatheredGuards {
  Rewritten equation;
  std::size_t conditions_before;  ///< Guards, other conditions and quantifiers.
  std::size_t conjuncts_after;
};

/// An equal postcondition that asks for each formula once, under one guard. What was gathered earlier but has come to
/// mention the result or the state is taken out again, so that it can be lifted or dropped alone.
GatheredGuards gather_guards(const Assertions& assertions, const Term& postcondition);

std::uint64_t size_without_guards(const Assertions& assertions, const Term& postcondition);

}  // namespace scholium
