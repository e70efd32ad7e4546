#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "repl/source/source.hpp"

// Places and files as the protocol names them.

namespace scholium::lsp {

/// Both start at 0, and `character` counts UTF-16 code units.
struct Point {
  std::size_t line = 0;
  std::size_t character = 0;
};

/// A source, with the points at which an editor has its characters.
class Text {
 public:
  /// From the editor's own text.
  Text(std::string path, std::string_view written);
  /// As an editor would open the file that `source` was read from.
  static Text of_file(std::shared_ptr<const Source> source);

  const std::shared_ptr<const Source>& source() const { return source_; }

  /// Of the character that starts at `offset`.
  Point start_at(std::size_t offset) const;
  /// Just after the character that ends there.
  Point end_at(std::size_t offset) const;
  /// A point past the end of a line or of the text stands for that end.
  std::size_t offset_at(Point point) const;

 private:
  explicit Text(std::shared_ptr<const Source> source) : source_(std::move(source)) {}
  std::size_t marks_at(std::size_t offset) const;

  std::shared_ptr<const Source> source_;
  std::vector<std::size_t> marks_;  ///< The offsets where decoding dropped a U+FEFF, which an editor counts.
};

/// Edits the editor's own text, whose lines may end in \n, \r\n or \r.
void replace_range(std::string& text, Point from, Point to, std::string_view replacement);

/// JSON text with U+FFFD for each lone surrogate and each byte that is not UTF-8. An editor counts one unit for either.
std::string with_valid_unicode(std::string_view json);

/// A buffer that is no file imports from the working folder.
std::string path_of(std::string_view uri);
std::string uri_of(const std::string& path);

}  // namespace scholium::lsp
