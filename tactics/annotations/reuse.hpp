#pragma once

#include <optional>
#include <span>

#include "tactics/annotations/assuming.hpp"
#include "tactics/annotations/journal.hpp"

namespace scholium {

/// Where a run of `wpA` starts from.
struct Origin {
  /// The precondition of its goal. At a call, that gives values to the variables that the call leaves open.
  std::optional<Term> precondition = std::nullopt;
  /// The annotations that it is not to use at calls.
  std::vector<Name> excluded = {};
};

/// Merges the stored annotations of the first goal's program whose preconditions follow from the goal's, and has the
/// goal assume their assertions. Nothing if none could be used; `journal` hears why.
///
/// A precondition that is still unknown, as at a call, is made to ask for those of the annotations.
std::optional<State> use_stored_annotations(const State& state, const WpOptions& options, const Assuming& assuming,
                                            const Origin& origin, Journal& journal);

/// Gives the unknown precondition of a call its whole value: those of the annotations, and what the postconditions say
/// without the result.
std::optional<State> ask_for_invariant(const Focus& focus, const WpOptions& options, const Origin& origin,
                                       Journal& journal);

/// An exception triple as a plain one, with `outcome` for its postconditions; any other statement stays.
Rewritten as_plain_triple(const Theory& theory, const Term& statement);

}  // namespace scholium
