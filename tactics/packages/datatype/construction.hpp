#pragma once

#include <span>

#include "tactics/packages/datatype/specification.hpp"

namespace scholium {

/// Defines the specified types with their constructors and case constants, none of which the theory gets to
/// know yet. They are the first members of the result, and those of `planned_family` follow.
FreeFamily construct_family(const Theory& theory, std::span<const DatatypeSpec> specs);

}  // namespace scholium
