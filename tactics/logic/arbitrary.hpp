#pragma once

#include "kernel/term.hpp"

namespace scholium {

/// Some value of `type`.
Term arbitrary(Type type);

}  // namespace scholium
