#include "repl/commands/proof_commands.hpp"

#include "repl/engine/builtins.hpp"

namespace scholium {

void register_proof_commands(Registry& registry) {
  register_lemma_commands(registry);
  register_script_commands(registry);
  register_local_goal_commands(registry);
  register_block_commands(registry);
  register_chaining_commands(registry);
  register_method_command(registry);
}

}  // namespace scholium
