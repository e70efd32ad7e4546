#pragma once

#include <filesystem>
#include <span>

#include "repl/engine/events.hpp"

namespace scholium {

/// Writes a rule for Make or Ninja: `depfile` without its `.d` depends on this program, `plugins` and `theories`.
/// There is a notice if a path cannot be spelt so that both read it.
void write_depfile(const std::filesystem::path& depfile, std::span<const std::filesystem::path> plugins,
                   std::span<const std::filesystem::path> theories, const EventSink& sink);

}  // namespace scholium
