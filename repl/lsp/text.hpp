#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "repl/source/source.hpp"

// Places and files as the protocol names them.

namespace scholium::lsp {

/// Both start at 0, and `character` counts UTF-16 code units.
struct Point {
  std::size_t line = 0;
  std::size_t character = 0;
};

Point point_at(const Source& source, std::size_t offset);
/// A point past the end of a line or of the text stands for that end.
std::size_t offset_at(const Source& source, Point point);

/// Edits the editor's own text, whose lines may end in \n, \r\n or \r.
void replace_range(std::string& text, Point from, Point to, std::string_view replacement);
/// Decoded so that every point stays where it is.
std::shared_ptr<const Source> source_of(const std::string& uri, std::string_view text);

std::string uri_of(const std::string& path);

}  // namespace scholium::lsp
