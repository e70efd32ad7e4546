#include "repl/engine/builtins.hpp"

namespace scholium {

void register_document_commands(Registry&) {}

}  // namespace scholium
