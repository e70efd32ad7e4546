#pragma once

#include <span>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium::resolution {

/// The facts that have no schematic type variable, and instances of the others at the types at which their
/// constants occur in those, or in instances found before.
std::vector<Thm> monomorphize(std::span<const Thm> facts);

}  // namespace scholium::resolution
