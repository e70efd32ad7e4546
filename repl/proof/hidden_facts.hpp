#pragma once

#include "tactics/theory/facts.hpp"

// What `hide_fact` does. Code that asks for a library fact still finds it.

namespace scholium {

/// With `keep_full_name`, "Theory.name" still stands for the facts.
[[nodiscard]] Theory hide_facts(const Theory& theory, Name full_name, bool keep_full_name);

/// What the user means by `name`; null if nothing.
const NameSpace<List<Fact>>::Entry* find_visible_facts(const Theory& theory, Name name);

}  // namespace scholium
