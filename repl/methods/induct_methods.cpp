#include "repl/engine/builtins.hpp"

namespace scholium {

void register_induct_methods(Registry&) {}

}  // namespace scholium
