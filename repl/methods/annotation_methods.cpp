#include "repl/engine/builtins.hpp"

namespace scholium {

void register_annotation_methods(Registry&) {}

}  // namespace scholium
