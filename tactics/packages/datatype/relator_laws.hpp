#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "tactics/packages/datatype/relator_table.hpp"

namespace scholium {

struct RelatorLaws {
  Relator relator;  ///< With all its laws.
  /// rel_eq, rel_mono, rel_map, pred_set and so on, in the form of `export_rule`.
  std::vector<std::pair<std::string, std::vector<Thm>>> facts;
};

/// For the first `count` members, whose relators the theory knows by their equations. The laws that speak of map and
/// set functions are left out if there are none, or if a type that the family holds lacks those laws.
std::vector<RelatorLaws> derive_relator_laws(const Theory& theory, const FreeFamily& family, std::size_t count);

}  // namespace scholium
