#include "repl/engine/builtins.hpp"

namespace scholium {

void register_simp_methods(Registry&) {}

}  // namespace scholium
