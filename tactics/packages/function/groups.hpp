#pragma once

#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// Functions that are defined in terms of each other, each with the induction rule that concludes about it.
struct FunctionGroup {
  std::vector<Term> functions;  ///< With schematic types, and applied to the parameters of their target.
  std::vector<Thm> inductions;
};

/// Of the function in `call`; null if that is defined alone. It is valid while the theory, or one that extends it,
/// exists.
const FunctionGroup* find_function_group(const Theory& theory, const Term& call);
[[nodiscard]] Theory add_function_group(const Theory& theory, const FunctionGroup& group);

}  // namespace scholium
