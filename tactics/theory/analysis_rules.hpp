#pragma once

#include <cstdint>
#include <optional>

#include "tactics/theory/facts.hpp"

// The rules that `cases` and `induct` use when none is given. The newest that fits is used.

namespace scholium {

enum class Analysis : std::uint8_t { Cases, Induction };

/// As `list.exhaust` and `list.induct`. The rule's `case_names` name the cases, and the names of its bound
/// variables become those of their parameters.
[[nodiscard]] Theory add_type_rule(const Theory& theory, Analysis analysis, TypeOp op, const Fact& rule);
/// For facts `c x …` or `x ∈ c …`, which the first premise of the rule takes: its `consumes` must be 1.
[[nodiscard]] Theory add_predicate_rule(const Theory& theory, Analysis analysis, Constant predicate, const Fact& rule);

/// Newest first.
Facts find_type_rules(const Theory& theory, Analysis analysis, Type type);
/// Those for the predicate or the set of which `proposition` speaks.
Facts find_predicate_rules(const Theory& theory, Analysis analysis, const Term& proposition);

/// The c of `c x …` or of `x ∈ c …`.
std::optional<Constant> predicate_of(const Theory& theory, const Term& proposition);

}  // namespace scholium
