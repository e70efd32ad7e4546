#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// The induction rules for the first `count` members with no predicates for the others, the containers: the
/// hypothesis for a `tree list` is `⋀t. t ∈ set ts ⟹ P t`. Nothing if a container has no set function, or is
/// nested itself.
std::optional<std::vector<Thm>> induction_through_containers(const Theory& theory, const FreeFamily& family,
                                                             std::size_t count);

}  // namespace scholium
