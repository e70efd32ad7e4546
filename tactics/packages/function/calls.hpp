#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/packages/function/equations.hpp"

namespace scholium {

/// A recursive call, which is made for the values of `variables` that meet `context`.
struct Call {
  std::vector<Term> variables;
  std::vector<Term> context;
  std::size_t function;
  std::vector<Term> arguments;

  /// ⋀variables. context ⟹ φ, from a theorem of φ that may assume the context.
  Thm close(const Thm& theorem) const;
};

/// How the right side of an equation depends on the functions that are being defined.
struct Dependence {
  std::vector<Call> calls;  ///< From left to right, and inner calls first.
  /// ⊢ ⟦⋀variables. context ⟹ f arguments = other arguments; …⟧ ⟹ right = right[others/functions]
  Thm replacement;

  Dependence substituted(const Substitution& substitution) const;
};

/// Finds the calls on the right of `equation`, with what the rules of `fundef_cong` and the congruences of case
/// expressions say about when each is made. `others` are fresh variables, one for each function.
Dependence find_calls(const Theory& theory, const EquationSystem& system, std::span<const Term> others,
                      const Equation& equation);

}  // namespace scholium
