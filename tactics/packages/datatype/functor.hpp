#pragma once

#include <span>
#include <vector>

#include "tactics/packages/datatype/specification.hpp"

namespace scholium {

/// Defines `map_t` and `set_t` for the datatypes of `specs`, the first members of `family`. It does nothing if they
/// have no parameters, or if a parameter occurs where no function can be applied to it, as on the left of ⇒;
/// a `ProofError` then if a spec names one of the functions.
[[nodiscard]] Theory define_functors(const Theory& theory, const FreeFamily& family,
                                     std::span<const DatatypeSpec> specs);

/// A fresh function from each of `domains` to the type at its place in `ranges`.
std::vector<Term> change_variables(const char* stem, std::span<const Type> domains, std::span<const Type> ranges);
/// `value` with `changes` applied to what it holds of their domains, which are type variables: `map (map_t f) ts`.
Term map_value(const Theory& theory, std::span<const Term> changes, const Term& value);
/// The set of what `value` holds of the type variable `parameter`: `⋃ (set_t ` set ts)`.
Term elements_of(const Theory& theory, const Term& value, Type parameter);

}  // namespace scholium
