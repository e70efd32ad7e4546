#pragma once

#include <cstddef>
#include <optional>

#include "tactics/goals/state.hpp"
#include "tactics/hoare/assertions.hpp"

// A link is a goal `?P s ⟹ W s`: an unknown assertion that has to imply a computed one.

namespace scholium {

const Term& last_conjunct(const Term& formula);
/// The position of the last assumption with an unknown at its head, or in the last of its conjuncts.
std::optional<std::size_t> find_link(const Goal& goal);

/// Whether the unknown precondition `predicate` can become whatever a rule computes for `goal`.
bool is_open(const Assignment& assignment, const Goal& goal, const Term& predicate);

struct LinkOptions {
  /// What the unknown is to stand for; by default the conclusion. It must entail that, with the goal's assumptions.
  std::optional<Term> formula = std::nullopt;
  /// Other goals will want to add to the unknown, so it asks for this under the goal's assumptions and stays open.
  bool is_shared = false;
};

/// Assigns the unknown of the link at `position`, so that the assumption there gives `formula`, which it becomes.
///
/// An unknown may be unable to mention a parameter, because a `case` or a tuple was split after it was made. It then
/// asks for the formula at every value of such parameters that the goal's assumptions allow.
std::optional<State> assign_link(const State& state, const Goal& goal, std::size_t position, const WpRules& rules,
                                 const LinkOptions& options);

/// Closes the first goal if its conclusion follows from its assumptions by `Entailment`.
std::optional<State> close_by_entailment(const State& state, const Assertions& assertions);

}  // namespace scholium
