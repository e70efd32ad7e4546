#pragma once

#include "repl/engine/invocation.hpp"

// The commands that `register_datatype_commands` adds from files of their own.

namespace scholium {

Toplevel typedef_command(Invocation& call);
Toplevel primrec_command(Invocation& call);

class Registry;
/// With its options.
void register_record_command(Registry& registry);

}  // namespace scholium
