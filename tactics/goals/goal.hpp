#pragma once

#include <cstddef>
#include <vector>

#include "kernel/term.hpp"
#include "tactics/support/list.hpp"

namespace scholium {

/// ⋀parameters. ⟦assumptions⟧ ⟹ conclusion, with the parameters as free locals and every term β-normal.
/// A theorem proves it by concluding `conclusion` from hypotheses among `assumptions`.
struct Goal {
  List<Term> parameters;  ///< Newest first. Their names are hints and may repeat.
  std::vector<Term> assumptions;
  Term conclusion;

  [[nodiscard]] Goal with_conclusion(Term other) const { return {parameters, assumptions, std::move(other)}; }
  [[nodiscard]] Goal without_assumption(std::size_t position) const;
  bool has_unknowns() const;
  /// As one closed-up proposition.
  Term statement() const;
  /// Whether the two read the same, whatever their parameters' serials.
  bool same_as(const Goal& other) const;
};

}  // namespace scholium
