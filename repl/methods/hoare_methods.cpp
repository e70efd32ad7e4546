#include "repl/engine/builtins.hpp"

namespace scholium {

void register_hoare_methods(Registry&) {}

}  // namespace scholium
