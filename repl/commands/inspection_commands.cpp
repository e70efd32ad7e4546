#include "repl/engine/builtins.hpp"

namespace scholium {

void register_inspection_commands(Registry&) {}

}  // namespace scholium
