#pragma once

#include "kernel/name.hpp"

namespace scholium {

/// Throws the exception that is being handled, whatever its type, as a `ProofError` that starts with `author`.
/// An `Interrupted` and a lack of memory are nobody's fault, and go on as they are.
[[noreturn]] void rethrow_blaming(Name author);

}  // namespace scholium
