#include "repl/engine/builtins.hpp"

namespace scholium {

void register_arith_methods(Registry&) {}

}  // namespace scholium
