#include "repl/opentheory/reader.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <string>

#include "kernel/error.hpp"
#include "repl/opentheory/machine.hpp"
#include "repl/source/encoding.hpp"
#include "repl/syntax/print.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::opentheory {
namespace {

bool is_blank(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }
bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

// Each `take` cuts `word`, which is the rest of a line, down to what it has read.

/// Names stay in their escaped spelling, in which a dot of the namespace differs from a dot in a component.
Name take_name(std::string_view& word) {
  std::size_t at = 1;
  for (; at < word.size() && word[at] != '"'; ++at) {
    if (word[at] == '\t') throw FormatError("a tab in a name must be written \\t");
    if (word[at] != '\\') continue;
    if (++at == word.size() || std::string_view(".\"\\nt").find(word[at]) == std::string_view::npos) {
      throw FormatError("a backslash may only stand before a dot, a quote, a backslash, n or t");
    }
  }
  if (at == word.size()) throw FormatError("a name must end with a quote on its line");
  word = word.substr(0, at + 1);
  return word.substr(1, at - 1);
}

std::int64_t take_number(std::string_view& word) {
  if (word.starts_with("-0")) throw FormatError("a negative number may not start with 0");
  if (word.starts_with('0')) word = word.substr(0, 1);
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc()) throw FormatError("not a number of at most 64 bits");
  word = {word.data(), end};
  return number;
}

/// For each byte, the position of the first command that does not start with a smaller one.
constexpr auto kFirstCommands = [] {
  std::array<std::uint8_t, 256> positions{};
  for (const std::string_view name : kCommandNames) {
    for (std::size_t later = static_cast<unsigned char>(name.front()) + 1U; later < positions.size(); ++later)
      ++positions[later];
  }
  return positions;
}();

/// The longest that fits.
Command take_command(std::string_view& word) {
  const auto* first = kCommandNames.begin() + kFirstCommands[static_cast<unsigned char>(word.front())];
  for (std::size_t length = std::min(word.size(), name_of(Command::DefineConstList).size()); length > 0; --length) {
    const auto* found = std::find(first, kCommandNames.end(), word.substr(0, length));
    if (found == kCommandNames.end()) continue;
    word = word.substr(0, length);
    return static_cast<Command>(found - kCommandNames.begin());
  }
  throw FormatError("there is no such command");
}

void run_word(Machine& machine, std::string_view& word) {
  checkpoint();
  if (word.front() == '"') return machine.push(take_name(word));
  if (word.front() == '-' || is_digit(word.front())) return machine.push(take_number(word));
  machine.run(take_command(word));
}

std::string_view without_blanks(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Such a file would look like garbage or, if it starts with a comment, like an empty article.
const char* fault_in_saving(std::string_view text) {
  if (is_wide_text(text)) return "this file is in UTF-16 or UTF-32, but an article must be in UTF-8";
  const std::string_view first_line = text.substr(0, text.find('\n'));
  const bool has_old_line_ends = first_line.size() + 1 >= text.size() && first_line.find('\r') < first_line.size() - 1;
  return has_old_line_ends ? "the lines of this file end in CR alone, but those of an article must end in LF" : nullptr;
}

/// Why the exception in flight was thrown, if it is the article's fault.
Message reason_for_failure() {
  try {
    throw;
  } catch (const ProofError& error) {
    return error.message();
  } catch (const KernelError& error) {
    return message_of(error);
  } catch (const std::runtime_error& error) {
    return Message(error.what());
  }
}

}  // namespace

ArticleReport read_article(std::string_view text) {
  constexpr std::size_t kExcerpt = 40;
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  ArticleReport report;
  if (const char* fault = fault_in_saving(text)) {
    report.fault = {{}, Message(fault)};
    return report;
  }
  Machine machine(report);
  for (std::size_t begin = text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0; begin < text.size();) {
    const std::size_t end = std::min(text.find('\n', begin), text.size());
    std::string_view line = without_blanks(text.substr(begin, end - begin));
    // Like the reference tool, this takes any number of commands from a line.
    for (const bool is_comment = line.starts_with('#'); !is_comment && !line.empty();) {
      std::string_view word = line;
      try {
        run_word(machine, word);
      } catch (...) {
        const auto start = static_cast<std::size_t>(word.data() - text.data());
        report.fault = {{start, start + word.size()}, Message(word.substr(0, kExcerpt), ": ", reason_for_failure())};
        return report;
      }
      line = without_blanks(line.substr(word.size()));
    }
    begin = end + 1;
  }
  return report;
}

}  // namespace scholium::opentheory
