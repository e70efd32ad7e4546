#pragma once

#include <cstdint>

#include "tactics/hoare/assertions.hpp"

// A guard is a condition in a postcondition that ignores the result and the state, such as `assert` leaves. Every call
// is lifted through every guard, and a branch that adds one doubles those after it. So where there are many, they are
// gathered: `(c ⟶ d ⟶ Q) ∧ (¬ c ⟶ Q)` becomes `c ∧ d ∨ ¬ c ⟶ Q`.

namespace scholium {

/// An equal postcondition that asks for each formula once, under one guard. What was gathered earlier but has come to
/// mention the result or the state is taken out again, so that it can be lifted or dropped alone.
Rewritten gather_guards(const Assertions& assertions, const Term& postcondition);

/// Whether `gather_guards` would do away with many conditions. Scripts expect a few to be as the rules left them.
bool has_many_guards(const Assertions& assertions, const Term& postcondition);

std::uint64_t size_without_guards(const Assertions& assertions, const Term& postcondition);

}  // namespace scholium
