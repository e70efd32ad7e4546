#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

struct CheckOptions {
  std::vector<std::filesystem::path> paths;  ///< Files and folders.
  bool json = false;
  bool profile = false;
  /// Gets a rule for Make or Ninja, whose target is this path without its `.d`.
  std::optional<std::filesystem::path> depfile;
  std::vector<std::filesystem::path> plugins;  ///< For that rule.
};

/// `scholium check`. A `FileError` if one of the paths cannot be read, or the depfile written.
ExitStatus run_check(const Registry& registry, Settings settings, LoaderOptions loading, const CheckOptions& options);

}  // namespace scholium
