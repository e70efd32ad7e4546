#pragma once

#include "repl/engine/registry.hpp"

namespace scholium {

// The parts of `register_target_commands`, each in the file of its name.
void register_interpretation_commands(Registry& registry);
void register_class_commands(Registry& registry);
void register_bundle_commands(Registry& registry);

}  // namespace scholium
