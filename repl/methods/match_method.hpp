#pragma once

#include "repl/proof/method.hpp"

namespace scholium {

/// `match premises in H: "P ∧ Q" for P Q ⇒ ‹method› ¦ _ ⇒ ‹method›`
Method read_match(MethodArgs& args);

}  // namespace scholium
