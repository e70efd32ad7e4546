#pragma once

#include "tactics/hoare/judgement.hpp"
#include "tactics/theory/theory.hpp"

// A program names the parts of a tuple by a pattern, and a rule by another or by `fst` and `snd`. They meet at the
// last.

namespace scholium {

/// Spells `λ(a, b). …` and `∀a b. v = (a, b) ⟶ …` in a postcondition with `fst` and `snd`.
Rewritten to_components(const Theory& theory, const Term& postcondition);

/// Whether there is a pair in the results that `judgement` is about.
bool has_pair_in_result(const Theory& theory, const Judgement& judgement);

/// Whether a postcondition takes a pair apart, in either way.
bool speaks_of_components(const Theory& theory, const Judgement& judgement);

}  // namespace scholium
