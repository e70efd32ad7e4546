#include "repl/engine/builtins.hpp"

namespace scholium {

void register_classical_methods(Registry&) {}

}  // namespace scholium
