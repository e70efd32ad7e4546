#pragma once

#include <span>
#include <vector>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// Primitive recursion over a family, with a type variable for the result at each member.
struct Recursors {
  std::vector<Type> results;
  /// A variable for each variant of each member. It takes the variant's arguments, and then the results for
  /// those that are recursive.
  std::vector<Term> handlers;
  std::vector<Term> functions;              ///< For each member, its constant applied to the handlers.
  std::vector<std::vector<Thm>> equations;  ///< By member and variant.

  /// The instance with these result types and handlers.
  Recursors choosing(std::span<const Type> other_results, std::span<const Term> other_handlers) const;
};

/// Defines a constant of each of the full `names`, without adding it to the theory. If the family's induction
/// rules have hypotheses about the value, so have the equations.
Recursors define_recursors(const Theory& theory, const FreeFamily& family, std::span<const Name> names);

/// Fresh locals for the results that a handler of `variant` takes.
std::vector<Term> result_variables(const Variant& variant, std::span<const Type> results);

}  // namespace scholium
