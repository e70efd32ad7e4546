#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// `pattern ⇒ body`. Every variable of the pattern, whatever its serial, is bound in the body. A wildcard is
/// a variable like any other, so each needs its own; one whose name starts with `_` gives no binder its name.
struct CaseClause {
  Term pattern;
  Term body;
};

struct CompiledCase {
  Term term;
  std::vector<std::size_t> redundant;  ///< The clauses that earlier ones cover.
};

/// `case scrutinee of clauses` in terms of case constants. Patterns may nest and overlap; the first clause
/// that matches counts, and where none does the value is `undefined`. A `ProofError` if a pattern repeats a
/// variable or is not made of constructors and variables. There must be at least one clause.
CompiledCase compile_case(const Theory& theory, const Term& scrutinee, std::span<const CaseClause> clauses);

}  // namespace scholium
