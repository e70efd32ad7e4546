#pragma once

#include <optional>
#include <vector>

#include "tactics/classical/resolution/clause.hpp"

namespace scholium::resolution {

/// False, derived from `clauses` by ordered superposition; nothing if that comes to an end or takes too long.
std::optional<Thm> refute(std::vector<Clause> clauses, Bank& bank);

}  // namespace scholium::resolution
