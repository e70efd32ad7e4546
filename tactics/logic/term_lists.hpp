#pragma once

#include <span>
#include <vector>

#include "kernel/thm.hpp"

// Two lists of terms, paired by position.

namespace scholium {

/// The equation between each two terms at the same position.
std::vector<Term> equate(std::span<const Term> lefts, std::span<const Term> rights);
Substitution replacing(std::span<const Term> variables, std::span<const Term> values);
/// Each instance is β-normal.
std::vector<Term> substitute_all(const Substitution& substitution, std::span<const Term> terms);
/// The β-normal instance with `values` for `variables`.
Thm instantiate(std::span<const Term> variables, std::span<const Term> values, const Thm& theorem);

}  // namespace scholium
