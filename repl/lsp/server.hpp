#pragma once

#include "repl/frontends/report.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

/// `scholium lsp`: speaks the Language Server Protocol on standard input and output, until it is told to exit or
/// `editor_process`, if that is not 0, has ended.
ExitStatus run_language_server(const Registry& registry, Settings settings, const LoaderOptions& loading,
                               int editor_process);

}  // namespace scholium
