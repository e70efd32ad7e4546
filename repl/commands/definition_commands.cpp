#include "repl/engine/builtins.hpp"

namespace scholium {

void register_definition_commands(Registry&) {}

}  // namespace scholium
