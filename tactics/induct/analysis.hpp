#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/structured/case.hpp"
#include "tactics/theory/facts.hpp"

// Case analysis and induction on the first goal. Both throw `ProofError` if no rule fits.

namespace scholium {

/// The terms that are analysed. An absent one, `_`, is left to the facts.
using Subjects = std::vector<std::optional<Term>>;

struct AnalysisOptions {
  /// The first that fits is used. Without any, the chained facts and the types of the subjects choose.
  Facts rules = {};
  /// The first ones prove the premises that the rule consumes; where they run out, assumptions of the goal do.
  /// The others become assumptions.
  Facts chained = {};
  /// Whether equations between constructors are solved, and impossible cases dropped.
  bool solve_equations = true;
};

struct Analysed {
  State state;
  std::vector<Case> cases;
};

Analysed analyse_cases(const Theory& theory, const State& state, const Subjects& subjects,
                       const AnalysisOptions& options = {});

struct InductionTarget {
  Subjects subjects;
  std::vector<Term> arbitrary = {};  ///< Variables to generalise.
};

struct Induction {
  /// One, or for mutual induction one for each statement.
  std::vector<InductionTarget> targets;
  /// If more than one, the conclusion is the conjunction of so many statements, which are proved together.
  std::size_t statements = 1;
  /// Whether the goal's assumptions and parameters stay out of what is proved by induction, as for `induct_tac`.
  bool conclusion_only = false;
};

Analysed induct(const Theory& theory, const State& state, const Induction& induction,
                const AnalysisOptions& options = {});

}  // namespace scholium
