#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/theory/theory.hpp"

// The rules behind `also` and `symmetric`.

namespace scholium {

/// `[trans]`, as `⟦?a ≤ ?b; ?b < ?c⟧ ⟹ ?a < ?c`.
[[nodiscard]] Theory add_transitivity_rule(const Theory& theory, const Thm& rule);
/// `[sym]`, as `?a ≠ ?b ⟹ ?b ≠ ?a`.
[[nodiscard]] Theory add_symmetry_rule(const Theory& theory, const Thm& rule);

/// Continues `calculation` by `step`: by the theory's rules, or else by putting equals for equals.
std::optional<Thm> continue_calculation(const Theory& theory, const Thm& calculation, const Thm& step);
/// The same by one of `rules`, whose premises are `facts`.
std::optional<Thm> continue_calculation(std::span<const Thm> rules, std::span<const Thm> facts);

/// The rule with its conclusion turned round.
std::optional<Thm> symmetric(const Theory& theory, const Thm& rule);

}  // namespace scholium
