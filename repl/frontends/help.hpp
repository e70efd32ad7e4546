#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "repl/engine/registry.hpp"
#include "repl/frontends/style.hpp"

namespace scholium {

/// The words that steer a session and are no part of a theory: undo, save and so on.
std::span<const Description> session_commands();

/// All names, by sort.
std::string help_overview(const Registry& registry, const Style& style, std::size_t width);
/// Each command, method and attribute of that name, with an example. A `ProofError` if there is none.
std::string help_on(const Registry& registry, const Style& style, std::string_view topic);

}  // namespace scholium
