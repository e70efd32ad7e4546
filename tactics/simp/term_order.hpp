#pragma once

#include <compare>

#include "kernel/term.hpp"

namespace scholium::rewriting {

/// The order in which a permutative rule must make a term smaller: by size, then by head, then by the
/// arguments from left to right. It is the same in every run.
std::strong_ordering compare_terms(const Term& a, const Term& b);

}  // namespace scholium::rewriting
