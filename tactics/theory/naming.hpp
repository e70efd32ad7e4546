#pragma once

#include <optional>
#include <string>

#include "tactics/theory/name_space.hpp"
#include "tactics/theory/theory.hpp"

// Where a new name goes, in or outside a target, and under `private` or `qualified`. A name here is the end of a path.

namespace scholium {

/// Names something that a morphism changes, such as a fact. Within a target the name is local, and is carried out with
/// its value.
[[nodiscard]] Theory add_carried_name(const Theory& theory, Name table, const std::string& name, const Datum& value);

/// Names something that is the same everywhere, such as a type. Within a target, a local name stands for
/// `local_value`.
[[nodiscard]] Theory add_global_name(const Theory& theory, Name table, const std::string& name, const Datum& value,
                                     const Datum& local_value);

/// A name until the end of the block.
[[nodiscard]] Theory add_block_name(const Theory& theory, Name table, const std::string& name, const Datum& value);

}  // namespace scholium
