#pragma once

#include <optional>
#include <vector>

#include "tactics/hoare/assertions.hpp"
#include "tactics/hoare/wp.hpp"

namespace scholium {

struct LinkPolicy {
  /// The heads of the conjuncts to store; with none, all are stored.
  std::vector<Constant> kept = {};
  /// A conjunct also counts as supplied if `auto` proves it from K.
  bool supplies_by_automation = false;
};

/// Closes `step_link A K W S`, once W is known.
///
/// An unknown S becomes the normal form of W. An unknown A
/// becomes W and S without the conjuncts that K supplies, by itself or through the `wp_discharge` rules.
std::optional<State> close_step_link(const State& state, const Goal& goal, const Assertions& assertions,
                                     const WpOptions& options, const LinkPolicy& policy);

}  // namespace scholium
