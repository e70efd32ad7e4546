#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

struct ReplOptions {
  std::optional<std::filesystem::path> file;
  std::optional<std::size_t> line;
  bool ascii = false;
};

/// `scholium repl`, on a terminal or from a pipe. A `FileError` if the file cannot be read.
ExitStatus run_repl(const Registry& registry, Settings settings, LoaderOptions loading, const ReplOptions& options);

}  // namespace scholium
