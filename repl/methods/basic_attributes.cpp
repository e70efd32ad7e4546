#include "repl/engine/builtins.hpp"

namespace scholium {

void register_basic_attributes(Registry&) {}

}  // namespace scholium
