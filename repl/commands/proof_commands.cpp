#include "repl/engine/builtins.hpp"

namespace scholium {

void register_proof_commands(Registry&) {}

}  // namespace scholium
