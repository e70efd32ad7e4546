#pragma once

#include <span>

#include "tactics/packages/datatype/specification.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {

/// Defines the types, which may mention each other, with their constructors `t.C`, `case_t`, `rec_t`, size,
/// selectors and discriminators, and the facts about them all.
[[nodiscard]] Theory define_datatypes(const Theory& theory, std::span<const DatatypeSpec> specs);

/// Makes a datatype of an existing type, from its structural induction rule and the equations
/// `case f₁ … fₙ (Cᵢ xs) = fᵢ xs` of a case constant.
[[nodiscard]] Theory register_datatype(const Theory& theory, const Fact& induction,
                                       std::span<const Thm> case_equations);

}  // namespace scholium
