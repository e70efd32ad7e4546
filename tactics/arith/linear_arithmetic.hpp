#pragma once

#include <optional>

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

// Linear arithmetic on nat, int and any other `linordered_semidom`. Formulas may have any propositional structure,
// and the library's rules (see `ArithRules`) add <, truncated subtraction, min, max, abs, div, mod, dvd and `if`.
// Products are multiplied out, and whatever is still not linear is an atom.

namespace scholium {

/// `linarith`: closes the goal or fails, with a counterexample if it finds one.
Tactic linarith(const Theory& theory);
/// `arith`: the same, but it also tries likely instances of universal assumptions, and so finds witnesses.
Tactic arith(const Theory& theory);

/// ⊢ `proposition`, if linear arithmetic proves it.
std::optional<Thm> prove_linear(const Theory& theory, const Term& proposition);

}  // namespace scholium
