#pragma once

#include <vector>

#include "tactics/logic/conv.hpp"

namespace scholium {

/// Rewrites at the top by the first of `equations` that fits.
Conv rewriting_with(std::vector<Thm> equations);

}  // namespace scholium
