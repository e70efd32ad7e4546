#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "tactics/annotations/step_link.hpp"
#include "tactics/annotations/vocabulary.hpp"

namespace scholium {

/// What a caller may know that helps to annotate a program.
struct AnnotationHints {
  /// Postconditions that a loop's body, given without annotations, is known to have.
  std::function<std::vector<Term>(const Term& body)> invariants;
  /// Loops are single steps.
  bool skips_loops = false;
  /// The function whose annotation is being defined by recursion; the goal has the induction hypotheses.
  std::optional<Constant> recursive;
  LinkPolicy links;
};

/// `options`, extended so that `wp` takes annotators through their single steps and their loops, and goes on past side
/// conditions. The steps that `options` has already are tried after those.
WpOptions with_annotation_steps(WpOptions options, AnnotationHints hints = {});

/// Unfolds the function that the first goal is about, unless the library has the rules for it or the goal's annotation
/// has it as one step.
std::optional<State> unfold_function(const State& state, const Theory& theory);

}  // namespace scholium
