#pragma once

#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

struct TypedefSpec {
  Name name;
  std::vector<Type> parameters;
  Term carrier;  ///< A set, or a predicate: the values that the new type is to be a copy of.
  Name rep, abs;
};

/// `∃x. x ∈ carrier`, or `∃x. carrier x`. A `ProofError` if no type could be defined even so.
Term typedef_obligation(const Theory& theory, const TypedefSpec& spec);

/// Adds the type, its two morphisms and the facts about them, given the theorem of `typedef_obligation`.
[[nodiscard]] Theory define_typedef(const Theory& theory, const TypedefSpec& spec, const Thm& nonempty);

}  // namespace scholium
