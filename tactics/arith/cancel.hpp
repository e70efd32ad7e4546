#pragma once

#include <optional>

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

// Simplifications of sums and products that rewrite rules cannot express. Each works at the top of a term.

namespace scholium {

/// `3 * x + y + x` to `4 * x + y`, `Suc (n + 3)` to `4 + n`. Outside a ring, only where a numeral is
/// present.
Rewritten combine_summands(const Theory& theory, const Term& term);
/// `2 * x * 3` to `6 * x`.
Rewritten combine_factors(const Theory& theory, const Term& term);
/// Takes what is common from both sides of =, ≤, < and truncated subtraction: `x + 3 = y + 5` to `x = y + 2`,
/// `a + v - v` to `a - 0`, `4 * x < 6 * y` to `2 * x < 3 * y`. Turns `3 = x` into `x = 3`.
Rewritten cancel_sides(const Theory& theory, const Term& term);
/// Takes a factor that is no numeral from two products, by `common_factor_laws`: `a * b = c * a` to `a = 0 ∨ b = c`.
Rewritten cancel_factors(const Theory& theory, const Term& term);
/// Takes multiples of a literal divisor out of div, mod and dvd: `(4 * x + y) mod 2` to `y mod 2`.
Rewritten cancel_multiples(const Theory& theory, const Term& term);

/// ⊢ a = b, if the two differ only in subterms that are equal as polynomials.
std::optional<Thm> prove_equal_polynomials(const Theory& theory, const Term& a, const Term& b);

}  // namespace scholium
