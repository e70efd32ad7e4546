#pragma once

#include <span>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium::opentheory {

/// The same theorems, proved again without overloading. Each overloaded constant is replaced by the instance of
/// `known` that its type chooses, and where there is none, by one constant that is defined as anything. A plain
/// theorem comes back as it is. A `ProofError` if a step was not recorded.
std::vector<Thm> without_overloading(std::span<const Thm> theorems, Certificate known);

}  // namespace scholium::opentheory
