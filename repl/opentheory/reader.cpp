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

/// Names stay in their escaped spelling, in which a dot of the namespace differs from a dot in a component.
Name parse_name(std::string_view line) {
  std::size_t at = 1;
  for (; at < line.size() && line[at] != '"'; ++at) {
    if (line[at] != '\\') continue;
    if (++at == line.size() || std::string_view(".\"\\").find(line[at]) == std::string_view::npos) {
      throw FormatError("a backslash may only stand before a dot, a quote or a backslash");
    }
  }
  if (at + 1 != line.size()) throw FormatError("a name must end with a quote at the end of its line");
  return line.substr(1, at - 1);
}

std::int64_t parse_number(std::string_view line) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), number);
  if (error != std::errc() || end != line.data() + line.size()) throw FormatError("not a number of at most 64 bits");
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

Command parse_command(std::string_view line) {
  const auto* first = kCommandNames.begin() + kFirstCommands[static_cast<unsigned char>(line.front())];
  const auto* found = std::find(first, kCommandNames.end(), line);
  if (found == kCommandNames.end()) throw FormatError("there is no such command");
  return static_cast<Command>(found - kCommandNames.begin());
}

void run_line(Machine& machine, std::string_view line) {
  if (line.empty() || line.front() == '#') return;
  checkpoint();
  if (line.front() == '"') return machine.push(parse_name(line));
  if (line.front() == '-' || (line.front() >= '0' && line.front() <= '9')) return machine.push(parse_number(line));
  machine.run(parse_command(line));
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
    std::string_view line = text.substr(begin, end - begin);
    if (line.ends_with('\r')) line.remove_suffix(1);
    try {
      run_line(machine, line);
    } catch (...) {
      report.fault = {{begin, begin + line.size()}, Message(line.substr(0, kExcerpt), ": ", reason_for_failure())};
      break;
    }
    begin = end + 1;
  }
  return report;
}

}  // namespace scholium::opentheory
