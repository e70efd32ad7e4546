#pragma once

#include <span>

#include "tactics/packages/datatype/specification.hpp"

namespace scholium {

/// Defines `rel_t` and `pred_t` for the datatypes of `specs`, the first members of `family`, with their facts. It does
/// nothing if no parameter is live; a `ProofError` then if a spec names one of the two.
[[nodiscard]] Theory define_relators(const Theory& theory, const FreeFamily& family,
                                     std::span<const DatatypeSpec> specs);

/// Makes two existing constants the relator and the predicator of a datatype, given for each constructor
/// `rel R (C xs) y = (∃ys. y = C ys ∧ …)` and `pred P (C xs) = …`. Of their facts, it adds those that the theory lacks.
[[nodiscard]] Theory register_relator(const Theory& theory, std::span<const Thm> relating,
                                      std::span<const Thm> holding);

}  // namespace scholium
