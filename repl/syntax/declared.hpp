#pragma once

#include <optional>

#include "repl/syntax/notation/notation.hpp"
#include "repl/syntax/outer/args.hpp"
#include "repl/syntax/read.hpp"

// What may follow a name where it is declared.

namespace scholium {

/// An annotation such as `(infixl "+" 65)`, if one is next.
std::optional<Mixfix> read_mixfix(Args& args);
/// `order`, `"{plus, zero}"` or `{plus, zero}`
Sort read_sort(const Scope& scope, Args& args);

}  // namespace scholium
