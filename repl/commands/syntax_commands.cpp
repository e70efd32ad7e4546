#include "repl/engine/builtins.hpp"

namespace scholium {

void register_syntax_commands(Registry&) {}

}  // namespace scholium
