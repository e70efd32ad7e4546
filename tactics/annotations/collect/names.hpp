#pragma once

#include <vector>

#include "tactics/annotations/collect/knowledge.hpp"

// Giving back to an assertion the user's names, where the proof has done away with them.

namespace scholium::collection {

/// The variables that an assertion may mention: the lemma's, and those that the function has bound so far.
using Scope = Map<Term, bool>;

/// With the function's own variables where the proof has put their values; `statement` is the one that comes next.
Thm with_variables(const Library& library, const Knowledge& knowledge, const Thm& fact, const Scope& scope,
                   const Term& statement);

/// With each predicate that the proof has unfolded in place of its body. One that only joins named ones stays unfolded.
std::vector<Thm> with_predicates(const Library& library, const Knowledge& knowledge, std::vector<Thm> conjuncts);

}  // namespace scholium::collection
