#pragma once

#include "repl/engine/invocation.hpp"

// The commands about types that are registered outside their own files.

namespace scholium {

Toplevel typedef_command(Invocation& call);
Toplevel quotient_type_command(Invocation& call);
Toplevel primrec_command(Invocation& call);

class Registry;
/// With its options.
void register_record_command(Registry& registry);

}  // namespace scholium
