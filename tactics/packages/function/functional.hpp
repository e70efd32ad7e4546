#pragma once

#include <span>
#include <vector>

#include "tactics/packages/function/packing.hpp"

namespace scholium {

/// All the equations as one step of a recursion: what the packed function returns, in terms of a variable for its
/// recursive calls.
struct Functional {
  Term recursion;           ///< That variable.
  Term body;                ///< λx. …
  std::vector<Thm> values;  ///< guards ⊢ body pattern = right, β-normal and packed, for each equation.
};

/// As a case expression, for equations that `make_sequential` has made.
Functional functional_by_cases(const Theory& theory, const EquationSystem& system, const Packing& packing);

/// That two equations agree wherever both apply: for each with itself, and then with each later one.
std::vector<Term> compatibility_conditions(const EquationSystem& system, const Packing& packing);
/// As the choice of a value that every equation agrees with, for any equations, given theorems of those conditions.
Functional functional_by_choice(const EquationSystem& system, const Packing& packing, std::span<const Thm> compatible);

}  // namespace scholium
