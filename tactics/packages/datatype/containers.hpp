#pragma once

#include <span>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// Instances of existing datatypes as one family, with an induction rule for all of them together.
FreeFamily container_family(const Theory& theory, std::span<const Type> types);

}  // namespace scholium
