#pragma once

#include <functional>
#include <string>

#include "repl/engine/registry.hpp"
#include "tactics/goals/state.hpp"

// Code from outside. The kernel keeps it from proving what is false; this is so that its faults are put down to it.

namespace scholium {

/// Adds to `registry` what `extend` registers, or nothing at all if that throws or a name is taken. An error that
/// later comes of one of the additions names it and `origin`.
void extend_language(Registry& registry, const std::string& origin, const std::function<void(Registry&)>& extend);

/// `tactic`, with `author` named for what it throws and for any step of it that proves faulty.
Tactic credited_to(Name author, Tactic tactic);

}  // namespace scholium
