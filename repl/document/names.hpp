#pragma once

#include <string>

#include "repl/document/document.hpp"

namespace scholium {

/// Puts the mentions of `step` in order, and fills in its definitions from what it added to `before`.
/// Their places are in `heading`: the command itself, or the statement whose proof it ends.
void settle_names(Step& step, const Toplevel& before, const Command& heading);

/// Such as "constant List.rev :: 'a list ⇒ 'a list". A long statement is cut short.
std::string describe_name(const Mention& mention);

}  // namespace scholium
