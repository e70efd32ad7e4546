#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "repl/syntax/notation/grammar.hpp"

namespace scholium::syntax {

bool is_identifier(std::string_view text);
/// Whether `name` can be written as a variable.
bool is_variable_name(const Grammar& grammar, Name name);
/// `hint` if it is free and can be written, and otherwise something like it. `count` is how many names are in
/// use, and keeps the search short.
Name available_name(const Grammar& grammar, Name hint, std::size_t count, const std::function<bool(Name)>& is_taken);

}  // namespace scholium::syntax
