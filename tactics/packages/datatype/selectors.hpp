#pragma once

#include "tactics/packages/datatype/specification.hpp"

namespace scholium {

/// If `spec` asks for any selector or discriminator, defines all of them for `member`, its datatype. Those that
/// it does not name are called `un_C` and `is_C`.
[[nodiscard]] Theory define_selectors(const Theory& theory, const Member& member, const DatatypeSpec& spec);

}  // namespace scholium
