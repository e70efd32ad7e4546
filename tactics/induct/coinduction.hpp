#pragma once

#include "tactics/induct/analysis.hpp"

// Coinduction on the first goal, by a rule `⟦X a; ⋀x. X x ⟹ …⟧ ⟹ R a`. Both throw `ProofError` if no rule fits.

namespace scholium {

/// The first chained fact says what X is: `subjects`, or else the arguments of the conclusion, are abstracted from it.
/// Without one, `?X a` is left as a goal before the cases.
Analysed coinduct(const Theory& theory, const State& state, const Subjects& subjects, const AnalysisOptions& options);

/// The goal itself says what X is. For `A n ⟹ R (t n)` with n arbitrary it is `λx. ∃n. x = t n ∧ A n`, and the case is
/// `⋀n. A n ⟹ …` with `t n` for x. The goal's parameters are always arbitrary.
Analysed coinduct_on_goal(const Theory& theory, const State& state, const std::vector<Term>& arbitrary,
                          const AnalysisOptions& options);

}  // namespace scholium
