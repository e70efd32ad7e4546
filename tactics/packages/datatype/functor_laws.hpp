#pragma once

#include <cstddef>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// Proves `t.map_ident`, `t.map_id`, `t.map_comp` and `t.set_map` for the first `count` members, if they have a map
/// function. A law is left out if it does not follow by induction and rewriting, as when a type that they hold lacks
/// it.
[[nodiscard]] Theory derive_functor_laws(const Theory& theory, const FreeFamily& family, std::size_t count);

}  // namespace scholium
