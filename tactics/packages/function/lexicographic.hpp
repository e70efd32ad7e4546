#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// That a call must be smaller than its caller, for the values of `variables` that meet `context`.
struct Descent {
  std::vector<Term> variables;
  std::vector<Term> context;
  Term callee, caller;  ///< Packed arguments.
  Message description;  ///< Names the call, should it not descend.
};

struct TerminationOrder {
  Thm wellfounded;            ///< ⊢ wf R
  std::vector<Thm> descents;  ///< context ⊢ (callee, caller) ∈ R
};

/// Finds measures on `domain` such that at each call one falls while those before it do not rise. `compare` is to
/// prove the inequalities; the `extra` measures are tried last. A `ProofError` names the calls that are left if there
/// are none.
TerminationOrder find_termination_order(const Theory& theory, Type domain, std::span<const Descent> descents,
                                        const Tactic& compare, const std::vector<Term>& extra = {});

}  // namespace scholium
