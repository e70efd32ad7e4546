#pragma once

#include <cstdint>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// A setting that `declare [[name = value]]` changes. Flags are 0 or 1.
[[nodiscard]] Theory set_option(const Theory& theory, Name name, std::int64_t value);
std::int64_t option(const Theory& theory, Name name, std::int64_t otherwise = 0);

}  // namespace scholium
