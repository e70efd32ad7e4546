#pragma once

#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// Closes the first goal by first-order reasoning with equality from its assumptions and `facts` alone, or
/// fails. Unknowns are taken as constants.
Tactic metis(const Theory& theory, std::vector<Thm> facts);

}  // namespace scholium
