#pragma once

#include <optional>

#include "repl/engine/command.hpp"

// What the engine does for a command that stands in a target, or names one.

namespace scholium {

/// Enters the locale or the class of that name; `-` is the theory itself.
LocalTheory enter_named_target(const LocalTheory& from, const Token& name);

/// The state in which `command` is to run, given its `private` or `qualified` and an `(in l)`, which it loses.
Toplevel state_for(Command& command, const Toplevel& state);
/// `result` of a command that ran in `start`. Once no proof is open, its declarations are settled.
Toplevel concluded(const Toplevel& start, Toplevel result);

/// What an `instantiation` or `overloading` block still lacks when it is to end.
std::optional<Message> lacking(const LocalTheory& local);
/// For a command that only the theory itself can hold.
void require_no_target(const Invocation& call);

}  // namespace scholium
