#pragma once

#include <optional>

#include "repl/engine/builtins.hpp"
#include "repl/syntax/notation/notation.hpp"
#include "repl/syntax/outer/args.hpp"

namespace scholium {

/// What `(input)`, `(output)`, `(ASCII)`, `(latex output)` or no mode at all says of a notation. Terms are printed in
/// the default mode only, so a notation for output in another is never used, and has no direction.
std::optional<Direction> read_print_mode(Args& args);

void register_translation_commands(Registry& registry);

}  // namespace scholium
