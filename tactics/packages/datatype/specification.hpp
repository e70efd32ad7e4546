#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

struct ArgumentSpec {
  Type type;
  Name selector = {};  ///< May be empty.
};

struct ConstructorSpec {
  Name name;
  std::vector<ArgumentSpec> arguments;
  Name discriminator = {};  ///< May be empty.
};

/// One of the types that a `datatype` command defines.
struct DatatypeSpec {
  Name name;
  /// A declared operator applied to the parameters, which stands for the new type in the constructors.
  Type placeholder;
  std::vector<ConstructorSpec> constructors;
  Name map = {};                ///< What to call its map function, if not `map_t`.
  std::vector<Name> sets = {};  ///< The same for the set function of each parameter.
  bool with_selectors = false;  ///< Even if no constructor names one.
  Name relator = {};            ///< If not `rel_t`.
  Name predicator = {};         ///< If not `pred_t`.
};

/// The family that the specified types would form: they themselves, with declared constants for constructors,
/// and after them the instances of older datatypes through which their recursion is nested. A `ProofError`
/// says why if there can be no such types.
Family planned_family(const Theory& theory, std::span<const DatatypeSpec> specs);

/// The variants in an order in which each member's first needs only members that have had theirs; one for
/// each member that has a value at all.
std::vector<const Variant*> founding_variants(const Family& family);

}  // namespace scholium
