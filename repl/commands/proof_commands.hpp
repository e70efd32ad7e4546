#pragma once

#include "repl/engine/registry.hpp"

// The parts of `register_proof_commands` and `register_fact_commands`, each in the file of its name.

namespace scholium {

void register_lemma_commands(Registry& registry);
void register_script_commands(Registry& registry);
void register_local_goal_commands(Registry& registry);
void register_block_commands(Registry& registry);
void register_chaining_commands(Registry& registry);
void register_method_command(Registry& registry);
void register_search_commands(Registry& registry);

}  // namespace scholium
