#pragma once

#include "tactics/theory/theory.hpp"

namespace scholium {

/// `rule[split_format (complete)]`: every variable of a tuple type, schematic or bound by `⋀`, becomes a tuple of
/// variables, and every schematic function takes the components of tuples one by one.
Thm split_tuples(const Theory& theory, const Thm& rule);

}  // namespace scholium
