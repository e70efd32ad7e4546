#pragma once

#include <cstddef>
#include <optional>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// Defines an instance of `size` for each of the first `count` members, which have just become datatypes. If they have
/// parameters, also `size_t f`, which adds what f gives for each value of a parameter.
[[nodiscard]] Theory define_sizes(const Theory& theory, const FreeFamily& family, std::size_t count);

/// The number of constructors in a value that hold one of the type or of a parameter, where `size` is not that. It is
/// a second measure for termination: `None` has the same size as `Some x`, but fewer nodes.
std::optional<Constant> find_node_count(const Theory& theory, TypeOp op);

}  // namespace scholium
