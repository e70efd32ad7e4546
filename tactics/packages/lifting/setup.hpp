#pragma once

#include <optional>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// Prepares a type t for `lift_definition` and `transfer`. `definition` is ⊢ type_definition Rep Abs A, or
/// ⊢ Quotient R Abs Rep T; the latter may come with ⊢ reflp R. It defines `cr_t` for the former, and `pcr_t`.
[[nodiscard]] Theory setup_lifting(const Theory& theory, const Thm& definition, const std::optional<Thm>& reflexive);

}  // namespace scholium
