#pragma once

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// Proves `t.map_ident`, `t.map_id`, `t.map_comp` and `t.set_map` for each member that has a map function. A law is
/// left out if it does not follow by induction and rewriting, as when a type that the member holds lacks it.
[[nodiscard]] Theory derive_functor_laws(const Theory& theory, const FreeFamily& family);

}  // namespace scholium
