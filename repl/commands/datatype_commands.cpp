#include "repl/engine/builtins.hpp"

namespace scholium {

void register_datatype_commands(Registry&) {}

}  // namespace scholium
