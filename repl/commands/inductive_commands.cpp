#include "repl/engine/builtins.hpp"

namespace scholium {

void register_inductive_commands(Registry&) {}

}  // namespace scholium
