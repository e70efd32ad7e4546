#include "repl/engine/builtins.hpp"

namespace scholium {

void register_hoare_commands(Registry&) {}

}  // namespace scholium
