#include "repl/lsp/text.hpp"

#include <strings.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <filesystem>
#include <optional>
#include <utility>

#include "repl/loader/files.hpp"
#include "repl/source/encoding.hpp"

namespace scholium::lsp {
namespace {

constexpr std::string_view kFileScheme = "file:";
constexpr std::string_view kMark = "\xef\xbb\xbf";  // U+FEFF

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

/// The code unit of an escape such as `\u00e9` at the start of `json`.
std::optional<char32_t> escaped_unit(std::string_view json) {
  unsigned unit = 0;
  if (json.size() < 6 || !json.starts_with("\\u")) return std::nullopt;
  return std::from_chars(&json[2], json.data() + 6, unit, 16).ptr == json.data() + 6 ? std::optional<char32_t>(unit)
                                                                                     : std::nullopt;
}

bool is_surrogate(char32_t code) { return code >= 0xd800 && code <= 0xdfff; }

/// Of the first character of `json`, however it is spelt.
struct Spelling {
  std::size_t length;
  bool is_valid;
};

Spelling first_spelling(std::string_view json) {
  if (const std::optional<char32_t> unit = escaped_unit(json)) {
    const char32_t next = escaped_unit(json.substr(6)).value_or(0);
    const bool is_pair = is_surrogate(*unit) && is_surrogate(next) && *unit < 0xdc00 && next >= 0xdc00;
    return {is_pair ? 12U : 6U, is_pair || !is_surrogate(*unit)};
  }
  if (json.starts_with("\\\\")) return {2, true};
  if (static_cast<unsigned char>(json.front()) < 0x80) return {1, true};
  const std::size_t length = code_point_length(json);
  const char32_t code = first_code_point(json);
  if (code > 0x10ffff || to_utf8(code) != json.substr(0, length)) return {1, false};
  return {length, !is_surrogate(code)};
}

}  // namespace

Text::Text(std::string path, std::string_view written) {
  std::string decoded;
  for (std::size_t mark = 0; (mark = written.find(kMark)) != std::string_view::npos;) {
    decoded += decode_text(written.substr(0, mark));
    marks_.push_back(decoded.size());
    written.remove_prefix(mark + kMark.size());
  }
  source_ = std::make_shared<const Source>(std::move(path), decoded + decode_text(written));
}

Text Text::of_file(std::shared_ptr<const Source> source) {
  try {
    // An editor does not show the mark that starts a file.
    const std::string bytes = read_file(source->name());
    Text text(source->name(), std::string_view(bytes).substr(bytes.starts_with(kMark) ? kMark.size() : 0));
    if (text.source_->text() == source->text()) return text;
  } catch (const FileError&) {
    // As with a file that has changed, the source is all that there is to go by.
  }
  return Text(std::move(source));
}

std::size_t Text::marks_at(std::size_t offset) const {
  const auto [first, last] = std::equal_range(marks_.begin(), marks_.end(), offset);
  return static_cast<std::size_t>(last - first);
}

Point Text::start_at(std::size_t offset) const {
  Point point = end_at(offset);
  point.character += marks_at(offset);
  return point;
}

Point Text::end_at(std::size_t offset) const {
  offset = std::min(offset, source_->text().size());
  const std::size_t line = source_->position(offset).line;
  Point point{line - 1, 0};
  for (std::size_t at = source_->offset({line, 1}), length = 0; at < offset; at += length) {
    length = code_point_length(source_->text({at, offset}));
    point.character += marks_at(at) + units_for(length);
  }
  return point;
}

std::size_t Text::offset_at(Point point) const {
  if (point.line >= source_->line_count()) return source_->text().size();
  std::size_t at = source_->offset({point.line + 1, 1});
  for (const std::size_t end = at + source_->line(point.line + 1).size(); at < end;) {
    const std::size_t length = code_point_length(source_->text({at, end}));
    const std::size_t units = marks_at(at) + units_for(length);
    if (point.character < units) break;
    point.character -= units;
    at += length;
  }
  return at;
}

void replace_range(std::string& text, Point from, Point to, std::string_view replacement) {
  const std::size_t begin = offset_in(text, from);
  text.replace(begin, std::max(begin, offset_in(text, to)) - begin, replacement);
}

std::string with_valid_unicode(std::string_view json) {
  std::string valid;
  while (!json.empty()) {
    const auto [length, is_valid] = first_spelling(json);
    valid += is_valid ? json.substr(0, length) : "\xef\xbf\xbd";
    json.remove_prefix(length);
  }
  return valid;
}

std::string path_of(std::string_view uri) {
  if (uri.size() < kFileScheme.size() || strncasecmp(uri.data(), kFileScheme.data(), kFileScheme.size()) != 0) {
    return "untitled";
  }
  uri.remove_prefix(kFileScheme.size());
  // The host, as in file://localhost/path, may be empty or left out.
  if (uri.starts_with("//")) uri.remove_prefix(std::min(uri.find('/', 2), uri.size()));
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

std::string uri_of(const std::string& path) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string uri = std::string(kFileScheme) + "//";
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
