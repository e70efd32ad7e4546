#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// ⋀variables. guards ⟹ f arguments = right, where f is the system's function at position `function`.
struct Equation {
  std::vector<Term> variables;
  std::vector<Term> guards;
  std::size_t function;
  std::vector<Term> arguments;
  Term right;
  std::size_t source;  ///< The position of the stated equation that it comes from.

  Equation substituted(const Substitution& substitution) const;
};

/// Functions that are defined together.
struct EquationSystem {
  std::vector<Term> functions;  ///< Variables, until they are defined.
  std::vector<std::size_t> arities;
  std::vector<Equation> equations;

  Term left(const Equation& equation) const;
  /// With the equation's variables free.
  Term statement(const Equation& equation) const;
  std::vector<Type> parameter_types(std::size_t function) const;
  Type value_type(std::size_t function) const;
};

/// Takes apart the propositions that are to define the variables `functions`. A `ProofError` says why one of them
/// cannot be part of a definition.
EquationSystem read_equations(std::span<const Term> functions, std::span<const Term> propositions);

}  // namespace scholium
