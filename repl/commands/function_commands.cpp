#include "repl/engine/builtins.hpp"

namespace scholium {

void register_function_commands(Registry&) {}

}  // namespace scholium
