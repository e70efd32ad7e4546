#pragma once

#include "tactics/theory/theory.hpp"

namespace scholium {

/// `rule` with `⋀` and `⟹` for each `∀`, `∀x∈A` and `⟶` along its spine, and with `in_premises` along theirs.
Thm rule_format(const Theory& theory, const Thm& rule, bool in_premises = true);

}  // namespace scholium
