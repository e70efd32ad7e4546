#pragma once

#include "repl/engine/invocation.hpp"

namespace scholium {

/// Warns once of each caveat of the terms that `call` has read, and of all that it has hidden of the logic on its way
/// to the theory `after`.
void report_caveats(const Invocation& call, const Theory& after);

}  // namespace scholium
