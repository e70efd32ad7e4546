#pragma once

#include <filesystem>

#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

/// `scholium html`: a page for the theory and for each that it imports, and an index. Errors in the theory are
/// printed, and shown on its page. A `FileError` if it cannot be read, or a page written.
ExitStatus run_html(const Registry& registry, Settings settings, const LoaderOptions& loading,
                    const std::filesystem::path& file, const std::filesystem::path& folder);

}  // namespace scholium
