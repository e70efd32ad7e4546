#pragma once

#include <span>
#include <string>
#include <vector>

#include "kernel/thm.hpp"

// What the packages do to whole lists of terms and theorems.

namespace scholium {

/// The equation between each two terms at the same position.
std::vector<Term> equate(std::span<const Term> lefts, std::span<const Term> rights);
Substitution replacing(std::span<const Term> variables, std::span<const Term> values);
/// Each instance is β-normal.
std::vector<Term> substitute_all(const Substitution& substitution, std::span<const Term> terms);
bool mentions_any(const Term& term, std::span<const Term> variables);

/// "even_odd": what is defined together is named after all its members.
std::string joint_name(std::span<const Term> variables);

std::vector<Thm> assume_all(std::span<const Term> propositions);
std::vector<Term> conclusions_of(std::span<const Thm> theorems);

}  // namespace scholium
