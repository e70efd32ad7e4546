#pragma once

#include <span>

#include "tactics/packages/datatype/specification.hpp"

namespace scholium {

/// Defines `map_t` and `set_t` for the datatypes of `specs`, the members of `family`. It does nothing if they
/// have no parameters, if their recursion is nested, or if a parameter occurs where no function can be applied
/// to it, as on the left of ⇒; a `ProofError` then if a spec names one of the functions.
[[nodiscard]] Theory define_functors(const Theory& theory, const Family& family, std::span<const DatatypeSpec> specs);

}  // namespace scholium
