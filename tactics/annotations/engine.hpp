#pragma once

#include <memory>
#include <optional>

#include "tactics/annotations/reuse.hpp"
#include "tactics/annotations/step_link.hpp"

namespace scholium {

/// `wp`, extended to take annotations through their single steps and their loops, to enter calls with the stored
/// annotations, and to go on past side conditions. It writes what it does in `journal`.
Tactic annotation_engine(WpOptions options, Effort effort, Origin origin, std::shared_ptr<Journal> journal);

/// Unfolds the function that the first goal is about, unless the library has the rules for it or the goal's annotation
/// has it as one step.
std::optional<State> unfold_function(const State& state, const Theory& theory);

}  // namespace scholium
