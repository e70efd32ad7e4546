#pragma once

#include <optional>

#include "tactics/annotations/vocabulary.hpp"

namespace scholium {

/// For a first goal whose annotation the user wrote and which `check` does not close: the first step whose assertion is
/// to blame, with the goal that it leaves. Empty if the goal fails even with no assertions. It runs `check` several
/// times.
Message blame_annotation(const State& state, const Tactic& check, const Theory& theory);

}  // namespace scholium
