#pragma once

#include <span>

#include "kernel/term.hpp"

namespace scholium {

/// Whether one of `parts` occurs in `type`.
bool mentions_any(Type type, std::span<const Type> parts);
/// Whether one of `variables` is free in `term`.
bool mentions_any(const Term& term, std::span<const Term> variables);

}  // namespace scholium
