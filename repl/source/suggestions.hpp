#pragma once

#include <span>
#include <string>
#include <string_view>

namespace scholium {

/// "; did you mean a or b?" with the names among `known` that are nearest to `name`, or "" if none is near.
std::string did_you_mean(std::string_view name, std::span<const std::string> known);

}  // namespace scholium
