#pragma once

#include <string>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium::syntax {

/// The names and symbols of Pure, such as `False`, `bool` and `=`, to which `after` gives another meaning than
/// `before`, which it extends.
std::vector<std::string> newly_hidden_logic(const Theory& before, const Theory& after);

}  // namespace scholium::syntax
