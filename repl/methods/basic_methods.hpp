#pragma once

#include "repl/engine/registry.hpp"

// The parts of `register_basic_methods`, each in the file of its name.

namespace scholium {

void register_goal_methods(Registry& registry);
void register_control_methods(Registry& registry);

}  // namespace scholium
