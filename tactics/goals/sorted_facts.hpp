#pragma once

#include <span>
#include <vector>

#include "kernel/thm.hpp"
#include "tactics/goals/goal.hpp"

namespace scholium {

/// An assumption has one type, so a fact that is general over a class must be given one before it is inserted. Each is
/// replaced by its instances at the types at which `goal` or the other facts use its constants, if there are any.
std::vector<Thm> at_types_in_use(std::span<const Thm> facts, const Goal& goal);

}  // namespace scholium
