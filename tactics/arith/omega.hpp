#pragma once

#include <cstddef>
#include <span>
#include <variant>
#include <vector>

#include "tactics/arith/linear_form.hpp"

// Conjunctions of linear constraints over the integers, decided in the manner of Pugh's Omega test. Nothing
// here is trusted or knows of terms.

namespace scholium {

/// A sum of multiples of the given constraints and, numbered after them, of earlier cuts. Only an equation
/// has a negative multiplier.
struct Combination {
  struct Part {
    std::size_t constraint;
    Integer multiplier;
  };
  std::vector<Part> parts;
  LinearForm sum;
};

/// A cutting-plane proof. Each step but the last is a cut: its sum, divided by its content and rounded down,
/// is a new constraint. The sum of the last is a negative constant.
struct LinearProof {
  std::vector<Combination> steps;
};

/// The search found a rational solution and no integer one. It can go on once the sign of `form` is known.
struct Gap {
  LinearForm form;
};

/// Eliminating a variable would have made too many constraints.
struct TooLarge {};

using Verdict = std::variant<LinearProof, Model, Gap, TooLarge>;

Verdict decide(std::span<const Constraint* const> constraints, std::size_t variable_count);

}  // namespace scholium
