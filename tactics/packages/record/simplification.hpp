#pragma once

#include "tactics/packages/record_table.hpp"

// What the simplifier does with records beyond rewriting literals. It takes selectors past updates, merges the
// updates of one field, drops those that change nothing, and proves records equal whose fields are. Updates of
// different fields keep their order, so that rules about them go on matching.

namespace scholium {

/// The option under which it sorts them by name instead.
constexpr const char* kSortUpdates = "record_sort_updates";

/// Has the simplifier use them for `record`.
[[nodiscard]] Theory declare_record_procedures(const Theory& theory, const Record& record);

}  // namespace scholium
