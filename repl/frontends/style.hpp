#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>

namespace scholium {

enum class Colour : std::uint8_t { Bold, Faint, Error, Warning, Success, Changed, Unknown };

/// How text is to look where it is going.
struct Style {
  bool colour = false;
  bool ascii = false;

  /// In colour if `stream` is a terminal that can show it and `NO_COLOR` is not set.
  static Style of(std::FILE* stream);
  std::string paint(Colour with, std::string_view text) const;
  /// Without control characters, which could command a terminal, and without symbols if `ascii`.
  std::string printable(std::string_view text) const;
};

/// Whether `stream` is a terminal that understands escape sequences.
bool is_capable_terminal(std::FILE* stream);
std::optional<std::size_t> terminal_width(std::FILE* stream);
void write(std::FILE* stream, std::string_view text);

}  // namespace scholium
