#include "repl/engine/builtins.hpp"

namespace scholium {

void register_annotation_commands(Registry&) {}

}  // namespace scholium
