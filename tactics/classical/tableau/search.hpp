#pragma once

#include <cstddef>
#include <functional>
#include <span>

#include "tactics/classical/tableau/proof.hpp"

namespace scholium::tableau {

struct Bounds {
  std::size_t depth;   ///< Unsafe steps on one branch.
  std::size_t effort;  ///< For the whole search, in units of about one comparison of two formulas.
};

/// Looks for a closed tableau for `formulas`, the last of which is the goal, with ever more unsafe steps to a
/// branch. Each is offered to `accept` while its variables have their values; true once one is accepted.
bool search(std::span<Formula> formulas, RuleBook& rules, Serial start, Bounds bounds,
            const std::function<bool(const Step&)>& accept);

}  // namespace scholium::tableau
