#pragma once

#include <cstdint>

#include "tactics/packages/typedef/typedef.hpp"

// In the specification of a quotient, the carrier is the relation.

namespace scholium {

enum class Equivalence : std::uint8_t { Total, Partial };

/// `equivp R`, or `part_equivp R`. A `ProofError` if no type could be defined even so.
Term quotient_obligation(const Theory& theory, const TypedefSpec& spec, Equivalence kind);

/// Adds the type of the relation's classes and its two morphisms, and sets up lifting for it.
[[nodiscard]] Theory define_quotient_type(const Theory& theory, const TypedefSpec& spec, Equivalence kind,
                                          const Thm& equivalence);

}  // namespace scholium
