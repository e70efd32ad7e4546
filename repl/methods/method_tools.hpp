#pragma once

#include "repl/engine/registry.hpp"

namespace scholium {

/// What helps to write and debug methods: `print_term` and its kin, `timeit`, `catch`, `curry` and `uncurry`.
void register_method_tools(Registry& registry);

}  // namespace scholium
