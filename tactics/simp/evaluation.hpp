#pragma once

#include "tactics/goals/state.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// `value`: rewrites a term by the simplifier's rules, the `code` equations, and the definitions of the user's
/// constants that it depends on. Numbers stay numerals, and still match the patterns 0 and `Suc n`.
Rewritten evaluate_term(const Theory& theory, const Term& term);
/// `eval`: closes the first goal if its conclusion evaluates to True.
Tactic by_evaluation(Theory theory);

}  // namespace scholium
