#include "repl/frontends/style.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>

#include "repl/source/symbols.hpp"

namespace scholium {
namespace {

std::string_view environment(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr ? value : "";
}

const char* code_of(Colour colour) {
  switch (colour) {
    case Colour::Bold: return "1";
    case Colour::Faint: return "2";
    case Colour::Error: return "1;31";
    case Colour::Warning: return "1;35";
    case Colour::Success: return "32";
    case Colour::Changed: return "1;33";
    case Colour::Unknown: return "36";
  }
  return "0";
}

}  // namespace

Style Style::of(std::FILE* stream) {
  return {.colour = is_capable_terminal(stream) && environment("NO_COLOR").empty()};
}

std::string Style::paint(Colour with, std::string_view text) const {
  if (!colour || text.empty()) return std::string(text);
  return std::string("\x1b[") + code_of(with) + "m" + std::string(text) + "\x1b[0m";
}

std::string Style::printable(std::string_view text) const {
  std::string result = ascii ? escaped_spelling(text) : std::string(text);
  for (char& byte : result) {
    if ((static_cast<unsigned char>(byte) < ' ' && byte != '\n' && byte != '\t') || byte == '\x7f') byte = '?';
  }
  return result;
}

bool is_capable_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0 && environment("TERM") != "dumb"; }

std::optional<std::size_t> terminal_width(std::FILE* stream) {
  winsize size{};
  if (ioctl(fileno(stream), TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

void write(std::FILE* stream, std::string_view text) { std::fwrite(text.data(), 1, text.size(), stream); }

}  // namespace scholium
