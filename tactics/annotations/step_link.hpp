#pragma once

#include <optional>
#include <vector>

#include "tactics/annotations/journal.hpp"
#include "tactics/hoare/assertions.hpp"
#include "tactics/hoare/wp.hpp"

namespace scholium {

struct Effort {
  /// A conjunct also counts as supplied if `auto` proves it from K. Loops and guards, too, get the slower treatment.
  bool is_thorough = false;
};

/// Closes `step_link A K W S`, once W is known.
///
/// An unknown S becomes the normal form of W. An unknown A
/// becomes W and S without the conjuncts that K supplies, by itself or through the `wp_discharge` rules.
std::optional<State> close_step_link(const State& state, const Goal& goal, const Assertions& assertions,
                                     const WpOptions& options, const Effort& effort, Journal& journal);

/// For the user: each link among the first `count` goals as the implication `⋀s. ⟦A s; K s⟧ ⟹ W s ∧ S s`.
State show_step_links(const State& state, std::size_t count, const Theory& theory);
/// The first goal as a link again, if it is such an implication with an unknown S.
std::optional<State> resume_step_link(const State& state, const Goal& goal, const Theory& theory);

}  // namespace scholium
