#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "tactics/hoare/arms.hpp"
#include "tactics/hoare/assertions.hpp"

// Reasoning by cases, forwards.

namespace scholium::collection {

/// From theorems of one statement, each under the condition of its arm, the theorem without.
Thm join_arms(const Datatype& datatype, std::span<const Arm> arms, std::span<const Thm> proofs);

/// What holds in one case. Its guards are among the theorem's hypotheses, and it holds for all values of its variables.
struct Case {
  Thm theorem;
  std::vector<Term> guards;
  std::vector<Term> variables;
};
/// With only the guards that its theorem rests on, and the variables that it then mentions.
Case without_idle_guards(Case whole);
/// `⊢ ∀variables. guards ⟶ φ`
Thm closed_over(const Case& whole);
/// Their common conclusion, if the guards leave no case out: `A` from `c ⊢ A` and `¬ c ⊢ A`.
std::optional<Thm> from_all_cases(const Theory& theory, std::vector<Case> cases);

/// Proves `formula` from `known` as `Entailment` does, and also where every branch of `known` has it.
std::optional<Thm> prove_from_branches(const Assertions& assertions, const Thm& known, const Term& formula);

/// A variable g for which `existential`, `⊢ ∃x. P x`, holds, and `g = (SOME x. P x) ⊢ P g`. If P mentions some of
/// `variables`, g is a function of them.
struct Witness {
  Term value;
  Thm theorem;
};
Witness choose_witness(const Thm& existential, std::span<const Term> variables);
/// Without the definitions of those witnesses that it no longer mentions.
Thm without_witnesses(Thm theorem);
bool is_witness(const Term& term);

}  // namespace scholium::collection
