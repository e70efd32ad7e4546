#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "tactics/arith/formula.hpp"
#include "tactics/arith/projection.hpp"

namespace scholium {

/// Neither part is there if the search gave up.
struct SearchResult {
  std::optional<Thm> falsity;      ///< From those of the statements that it needs.
  std::optional<Valuation> model;  ///< Of all the formulas.
};

/// Looks for a contradiction among `formulas` and the facts about their variables. A disjunction is split
/// only when a solution of the constraints so far violates it, at most `max_splits` times in all. The kernel
/// is not called until the search has succeeded.
SearchResult search_contradiction(FormulaReader& reader, std::span<const Formula* const> formulas,
                                  std::size_t max_splits);

}  // namespace scholium
