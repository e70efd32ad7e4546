#pragma once

#include <functional>
#include <span>
#include <vector>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// A function for each new type of a family that follows the structure of its values, as `map_t` and `rel_t` do.
/// Below, `known` has the functions of the first members, applied to `arguments`.
struct FamilyFunction {
  std::vector<Name> names;      ///< For each new type.
  std::vector<Term> arguments;  ///< Variables for what it takes before the value.
  std::function<Type(Type)> result_at;
  /// The right side of the equation for a constructor.
  std::function<Term(const Variant&, std::span<const Term> known)> at_variant;
  /// The result for a value of a container, by the container's own function: `map (map_t f) ts`.
  std::function<Term(const Term& value, std::span<const Term> known)> at_container;
  /// Whether a default name such as `t.rel_t` leaves the short `rel_t` to a constant that the user has called so.
  bool yields_short_name = true;
};

struct DefinedOverFamily {
  Theory theory;
  std::vector<Constant> constants;
  std::vector<std::vector<Thm>> equations;  ///< By new type and variant, in the form of `export_rule`.
};

/// The containers of a nested recursion get functions of their own, which are then proved equal to `at_container`
/// and appear in no equation. Throws `UnprovedLaw` if that fails.
DefinedOverFamily define_over_family(const Theory& theory, const FreeFamily& family, const FamilyFunction& function);

}  // namespace scholium
