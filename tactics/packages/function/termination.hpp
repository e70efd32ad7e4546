#pragma once

#include <optional>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/packages/function/naming.hpp"

// The second half of a definition by `function`: the proof that its domain is everything.

namespace scholium {

struct PendingTermination {
  std::vector<Constant> functions;
  FunctionNames names;
  FunctionRules rules;
  Thm rule;  ///< ⟦wf ?R; … (call, pattern) ∈ ?R; …⟧ ⟹ ∀x. f_dom x

  const Term& goal() const;
};

[[nodiscard]] Theory add_pending_termination(const Theory& theory, const PendingTermination& pending);
/// Of the given function, or else of the newest. A `ProofError` if there is none.
PendingTermination find_pending_termination(const Theory& theory, std::optional<Constant> function);
/// From a theorem of the goal, stores the total rules.
[[nodiscard]] Theory finish_termination(const Theory& theory, const PendingTermination& pending, const Thm& terminates);

/// The termination rule that concludes the first goal. A `ProofError` if there is none.
Thm termination_rule_for(const Theory& theory, const State& state);
/// `lexicographic_order`: closes a termination goal by `find_termination_order`.
Tactic lexicographic_order(Theory theory, Tactic compare);

class Claset;
class Simpset;
/// What compares sizes: `auto`, with the rules of `termination_simp` too.
Tactic size_comparison(const Theory& theory, const Claset& claset, Simpset simpset);
Tactic size_comparison(const Theory& theory);

}  // namespace scholium
