#pragma once

#include <optional>
#include <string>

#include "repl/engine/invocation.hpp"

// A theory keeps the scripts of its lemmas about programs, so that a proof can be had again long after it was checked:
// in a theory that imports it, or from the cache. That costs far less than keeping the proofs.

namespace scholium {

/// Keeps `commands`, newest first, as the script of the facts about programs that `after` has added to `before`, if
/// any.
std::optional<Theory::Declaration> kept_script(const Theory& before, const Theory& after,
                                               const List<std::string>& commands);

/// `theorem` with the record of its inferences: its script is run again, on the theory as it was then. Nothing if
/// `theory` has no script for it, as for a lemma whose proof failed.
std::optional<Thm> prove_again(const Invocation& call, const Theory& theory, const Thm& theorem);

}  // namespace scholium
