#pragma once

#include <filesystem>
#include <span>

#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

/// `scholium article`: checks each file on its own, under `limits`.
ExitStatus run_article(std::span<const std::filesystem::path> files, bool json, const Limits& limits);

/// `scholium export`: writes the lemmas that the theory states as one article, unless it has an error.
/// A `FileError` if a file cannot be read or written.
ExitStatus run_export(const Registry& registry, Settings settings, LoaderOptions loading,
                      const std::filesystem::path& theory, const std::filesystem::path& article);

}  // namespace scholium
