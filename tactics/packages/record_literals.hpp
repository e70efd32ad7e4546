#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "kernel/thm.hpp"

// A literal `p_ext a b (q_ext c m)` as the flat list a, b, c, m. The length of the list says how deep to go.

namespace scholium {

std::vector<Term> literal_values(const Term& literal, std::size_t count);
/// From ⊢ aᵢ = bᵢ, the equation between two literals with the constructors of `literal`.
Thm literal_congruence(const Term& literal, std::span<const Thm> values);
Term literal_with(const Term& literal, std::span<const Term> values);

}  // namespace scholium
