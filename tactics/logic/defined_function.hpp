#pragma once

#include <span>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium {

/// A constant defined by the kernel, which no theory knows by name yet.
struct Function {
  /// The free variables of `body` must be among `parameters`.
  static Function define(Name full_name, std::vector<Term> parameters, const Term& body);

  Term constant;
  std::vector<Term> parameters;
  Thm equation;  ///< ⊢ constant parameters = body

  /// `equation` with `arguments` for the last parameters.
  Thm at(std::span<const Term> arguments) const;
  Thm at(const Term& argument) const { return at({&argument, 1}); }
};

}  // namespace scholium
