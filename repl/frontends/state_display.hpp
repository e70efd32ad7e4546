#pragma once

#include <cstddef>
#include <string>

#include "repl/engine/toplevel.hpp"
#include "repl/frontends/style.hpp"

// What the REPL shows after a command. Every result ends in a line break, or is empty.

namespace scholium {

/// The column at which `format_proof` starts a goal, for the `indent` of the view.
constexpr std::size_t kGoalIndent = 5;

/// The facts in use, the first `most_goals` goals, and the schematic variables. What is not in `previous`, if
/// there is one, is marked with a star, and the part of it that is new is in colour.
std::string format_proof(const ProofView& view, const ProofView* previous, const Style& style, std::size_t most_goals);

/// The constants of `after` that `before` lacks, with their types, and the names of its new facts.
std::string format_additions(const Theory& before, const Theory& after, const Style& style,
                             const PrintOptions& options);

/// A line for each annotation that `after` stores and `before` does not.
std::string format_new_annotations(const Theory& before, const Theory& after, const Style& style);

/// `theorem name: statement`, for the facts of that name.
std::string format_theorem(const Theory& theory, const std::string& name, const Style& style, PrintOptions options);

}  // namespace scholium
