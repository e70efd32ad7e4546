#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "repl/engine/registry.hpp"

namespace scholium {

struct Completions {
  std::size_t start;                    ///< The offset of the word that a candidate would replace.
  std::vector<std::string> candidates;  ///< Sorted.
};

/// What may stand at the end of `text`, which starts at a command: commands, methods, attributes, facts, or
/// within a term constants and variables. An escape becomes its symbol once three letters of it are there.
Completions complete(const Registry& registry, const Toplevel& state, std::string_view text);

}  // namespace scholium
