#pragma once

#include <span>
#include <vector>

#include "kernel/thm.hpp"

// A locale or a class is a predicate that holds when some rules do.

namespace scholium {

/// The conjunction of `rules`, with `∀` and `⟶` for `⋀` and `⟹`.
Term conjoined_rules(std::span<const Term> rules);

struct PredicateLaws {
  Thm introduction;               ///< ⊢ ⟦rules⟧ ⟹ predicate
  std::vector<Thm> consequences;  ///< predicate ⊢ rule, for each.
};
/// From ⊢ predicate = conjoined_rules(rules).
PredicateLaws laws_of_predicate(const Thm& definition, std::span<const Term> rules);

}  // namespace scholium
