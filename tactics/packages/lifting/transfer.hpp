#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// How the new goal stands to the old.
enum class Transferred : std::uint8_t { Equivalent, Stronger };

/// Generalises the variables of the first goal, except `kept`, and replaces each constant by its counterpart:
///
///     size (insert x d) ≥ size d      becomes      ⋀d x. distinct d ⟹ length (List.insert x d) ≥ length d
///
/// For an equivalent goal, a constant that no rule fits leaves a further goal `Rel R ?a c`.
Tactic transfer(const Theory& theory, Transferred strength, std::vector<Term> kept);

/// Proves a goal `R s t`, where s is what transfer makes of t.
Tactic transfer_prover(const Theory& theory);

/// Proves a property of a relation, such as `left_unique (list_all2 R)`, by the transfer rules.
std::optional<Thm> prove_by_transfer_rules(const Theory& theory, const Term& property);

}  // namespace scholium
