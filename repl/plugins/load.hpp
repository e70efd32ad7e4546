#pragma once

#include <span>
#include <string>
#include <vector>

#include "repl/engine/registry.hpp"

namespace scholium {

struct LoadedPlugins {
  std::string fingerprint;          ///< Of the contents of those that were loaded.
  std::vector<std::string> errors;  ///< One for each of the others, which have added nothing.
};

/// Loads the shared libraries at `paths`, for good, and adds to `registry` what they register.
LoadedPlugins load_plugins(std::span<const std::string> paths, Registry& registry);

}  // namespace scholium
