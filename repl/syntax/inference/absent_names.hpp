#pragma once

#include <string_view>

#include "tactics/theory/theory.hpp"

namespace scholium::syntax {

/// Whether `name`, which means nothing in `theory`, would be a constant or a keyword of terms in Isabelle: one of
/// Main's, or one such as `rel_tree` that comes with a datatype.
bool has_meaning_in_isabelle(const Theory& theory, std::string_view name);

}  // namespace scholium::syntax
