#include "repl/engine/builtins.hpp"

namespace scholium {

void register_fact_commands(Registry&) {}

}  // namespace scholium
