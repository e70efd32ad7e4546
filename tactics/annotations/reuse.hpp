#pragma once

#include <optional>

#include "tactics/annotations/vocabulary.hpp"

namespace scholium {

struct Reuse {
  /// With a strong annotator about the merged annotations as first goal; nothing if none could be used.
  std::optional<State> state;
  /// Which annotations were used, and why the others were not. Empty if the program has none.
  Message report;
};

/// For a first goal that is a triple of any form, or an annotator: merges the stored annotations of its program whose
/// preconditions follow from the goal's.
Reuse use_stored_annotations(const State& state, const WpOptions& options);

/// An exception triple as a plain one, with `outcome` for its postconditions; any other statement stays.
Rewritten as_plain_triple(const Theory& theory, const Term& statement);

}  // namespace scholium
