#pragma once

#include "tactics/theory/theory.hpp"

namespace scholium {

/// Says that `constant` is general over a class but usually meant for numbers, as + is. A type that only such constants
/// and numerals constrain is nat, or else int, unless the dialect says otherwise. The constant may also be given
/// further meanings by `add_overloading`.
[[nodiscard]] Theory add_number_operation(const Theory& theory, Constant constant);
bool is_number_operation(const Theory& theory, Constant constant);

}  // namespace scholium
