#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "repl/syntax/outer/token.hpp"

namespace scholium {

/// `theory NAME imports A B begin`
struct Header {
  Token name;
  std::vector<Token> imports;
  std::size_t end;  ///< The offset just after `begin`.
};

/// Reads no further than the header, before which there may be headings and text. Throws `SourceError`.
Header read_header(std::string_view text, std::size_t offset = 0);

/// Whether `word` is `section`, `text` or one of their kin.
bool is_document_keyword(std::string_view word);

}  // namespace scholium
