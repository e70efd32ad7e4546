#pragma once

#include "repl/syntax/outer/args.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// Makes the declarations of the bundles that `names` lists. None reaches further than `limit`.
[[nodiscard]] Theory include_bundles(Theory theory, Args names, Reach limit);

}  // namespace scholium
