#pragma once

#include <string>
#include <vector>

#include "tactics/theory/theory.hpp"

// What `named_theorems` makes: a list of facts whose name is also the attribute that adds to it.

namespace scholium {

[[nodiscard]] Theory add_collection(const Theory& theory, Name name);
bool is_collection(const Theory& theory, Name name);
/// In no particular order.
std::vector<std::string> collection_names(const Theory& theory);

}  // namespace scholium
