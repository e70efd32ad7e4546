#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "kernel/thm.hpp"
#include "tactics/support/seq.hpp"

// Resolution of rules against each other. Inputs and results are in the form of `as_rule`.

namespace scholium {

/// `rule[OF facts]`: each fact's conclusion is unified with a premise, whose place its own premises take,
/// lifted over that premise's parameters and assumptions. An absent fact, `_`, leaves its premise alone.
Seq<Thm> compose(const Thm& rule, std::span<const std::optional<Thm>> facts);
/// `fact[THEN [position + 1] rule]`
Seq<Thm> compose_at(const Thm& fact, const Thm& rule, std::size_t position = 0);

/// Proves `rule` from the conclusion that `open_rule` gave with these parameters, in whatever order its binders stand.
Thm close_rule(const Term& rule, std::span<const Term> parameters, const Thm& conclusion);

/// From `⟦A; …⟧ ⟹ B`, `⟦A; …; B ⟹ ?R⟧ ⟹ ?R`.
Thm make_elim(const Thm& rule);
/// The first `count` premises go to the end; a negative count turns the other way.
Thm rotate_premises(const Thm& rule, std::ptrdiff_t count);

}  // namespace scholium
