#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "repl/syntax/outer/token.hpp"

namespace scholium {

/// The first token of `text` at or after `offset`, past blanks and comments. It never throws: a fault is a
/// token too.
Token next_token(std::string_view text, std::size_t offset);

/// All tokens from `offset` on, without the `End`.
std::vector<Token> tokenize(std::string_view text, std::size_t offset = 0);

/// Throws the `SourceError` that a malformed or unclosed token stands for.
void reject_if_faulty(const Token& token);

}  // namespace scholium
