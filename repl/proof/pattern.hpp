#pragma once

#include <optional>
#include <vector>

#include "repl/syntax/scope.hpp"

// Terms with holes, `_` and `?x`, as in `let`, `(is …)` and `find_theorems`.

namespace scholium {

/// One term for each way to resolve the overloaded names that `text` leaves open, such as the + of `_ + _`.
/// The holes are schematic variables.
std::vector<Term> read_pattern(const Scope& scope, const Snippet& text, std::optional<Type> type = std::nullopt);

/// The same for a pattern that has been read with `keep_overloading`.
std::vector<Term> readings_of(const Theory& theory, const Term& pattern);

/// What each `?x` of the pattern `text` stands for in `term`. A `SourceError` if it does not match.
std::vector<std::pair<Name, Term>> match_pattern(const Scope& scope, const Snippet& text, const Term& term);

}  // namespace scholium
