#pragma once

#include <initializer_list>
#include <span>

#include "kernel/thm.hpp"

// Equations from equations, many steps at a time.

namespace scholium {

/// From ⊢ a = b, ⊢ b = c, …, the equation between the two ends. The links need agree only up to β and η.
Thm calculate(std::initializer_list<Thm> steps);
/// From ⊢ aᵢ = bᵢ, ⊢ f a₁ … aₙ = f b₁ … bₙ.
Thm congruent(const Term& function, std::span<const Thm> arguments);
/// From ⊢ a = b, ⊢ (λvariables. a) = (λvariables. b).
Thm abstract_all(std::span<const Term> variables, Thm equation);

}  // namespace scholium
