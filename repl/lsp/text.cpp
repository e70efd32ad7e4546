#include "repl/lsp/text.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <filesystem>

#include "repl/source/encoding.hpp"

namespace scholium::lsp {
namespace {

constexpr std::string_view kFileScheme = "file://";

/// Of a code point that takes so many bytes in UTF-8.
std::size_t units_for(std::size_t bytes) { return bytes == 4 ? 2 : 1; }

std::size_t bytes_in(std::string_view line, std::size_t units) {
  std::size_t at = 0;
  while (at < line.size()) {
    const std::size_t length = code_point_length(line.substr(at));
    if (units < units_for(length)) break;
    units -= units_for(length);
    at += length;
  }
  return at;
}

std::size_t offset_in(std::string_view text, Point point) {
  const auto end_of_line = [&](std::size_t start) {
    while (start < text.size() && text[start] != '\n' && text[start] != '\r') ++start;
    return start;
  };
  std::size_t start = 0;
  for (std::size_t line = 0; line < point.line && start < text.size(); ++line) {
    const std::size_t end = end_of_line(start);
    start = std::min(text.size(), end + (text.substr(end, 2) == "\r\n" ? 2 : 1));
  }
  return start + bytes_in(text.substr(start, end_of_line(start) - start), point.character);
}

/// A buffer that is no file imports from the working folder.
std::string path_of(std::string_view uri) {
  if (!uri.starts_with(kFileScheme)) return "untitled";
  uri.remove_prefix(std::min(uri.find('/', kFileScheme.size()), uri.size()));
  std::string path;
  for (std::size_t at = 0; at < uri.size(); ++at) {
    unsigned char code = 0;
    const char* digits = uri.data() + at + 1;
    const bool is_escape =
        uri[at] == '%' && at + 2 < uri.size() && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
    path += is_escape ? static_cast<char>(code) : uri[at];
    if (is_escape) at += 2;
  }
  return path;
}

}  // namespace

Point point_at(const Source& source, std::size_t offset) {
  const Position position = source.position(std::min(offset, source.text().size()));
  Point point{position.line - 1, 0};
  std::string_view rest = source.line(position.line);
  for (std::size_t column = 1; column < position.column && !rest.empty(); ++column) {
    const std::size_t length = code_point_length(rest);
    point.character += units_for(length);
    rest.remove_prefix(length);
  }
  return point;
}

std::size_t offset_at(const Source& source, Point point) {
  if (point.line >= source.line_count()) return source.text().size();
  return source.offset({point.line + 1, 1}) + bytes_in(source.line(point.line + 1), point.character);
}

void replace_range(std::string& text, Point from, Point to, std::string_view replacement) {
  const std::size_t begin = offset_in(text, from);
  text.replace(begin, std::max(begin, offset_in(text, to)) - begin, replacement);
}

std::shared_ptr<const Source> source_of(const std::string& uri, std::string_view text) {
  constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";
  const char* blank = text.starts_with(kByteOrderMark) ? " " : "";
  return std::make_shared<const Source>(path_of(uri), blank + decode_text(text));
}

std::string uri_of(const std::string& path) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string uri(kFileScheme);
  for (const char letter : std::filesystem::absolute(path).lexically_normal().string()) {
    const auto code = static_cast<unsigned char>(letter);
    if (std::isalnum(code) != 0 || std::string_view("/-._~").find(letter) != std::string_view::npos) {
      uri += letter;
    } else {
      uri += {'%', kDigits[code / 16], kDigits[code % 16]};
    }
  }
  return uri;
}

}  // namespace scholium::lsp
