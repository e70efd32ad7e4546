#pragma once

#include <cstddef>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// Defines an instance of `size` for each of the first `count` members, which have just become datatypes. If they have
/// parameters, also `size_t f`, which adds what f gives for each value of a parameter.
[[nodiscard]] Theory define_sizes(const Theory& theory, const FreeFamily& family, std::size_t count);

}  // namespace scholium
