#include "repl/engine/builtins.hpp"

namespace scholium {

void register_basic_methods(Registry&) {}

}  // namespace scholium
