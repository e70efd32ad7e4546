#pragma once

#include <optional>
#include <string_view>

#include "tactics/theory/theory.hpp"

namespace scholium::syntax {

/// `type` as an instance of some `r` or `r_scheme`.
std::optional<Type> record_type_name(const Theory& theory, Type type);
/// The name by which a field is read back.
std::string_view field_spelling(const Theory& theory, Constant selector);

}  // namespace scholium::syntax
