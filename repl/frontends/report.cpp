#include "repl/frontends/report.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <string_view>

#include "repl/source/encoding.hpp"

namespace scholium {
namespace {

/// Of a long source line, so many characters are shown on each side of the fault.
constexpr std::size_t kContext = 100;

std::string excerpt(const Place& place, const Style& style, Colour colour) {
  const Source& source = *place.source;
  const auto [line, column] = place.position();
  const std::size_t first_column = column > kContext ? column - kContext / 2 : 1;
  const std::size_t begin = source.offset({line, first_column});
  const std::size_t end = source.offset({line, column + kContext});
  const std::size_t caret = std::clamp(place.span.begin, begin, end);
  const bool is_cut = end != source.offset({line, kMaxSourceBytes});

  const std::string before = (first_column > 1 ? "..." : "") + style.printable(source.text({begin, caret}));
  std::string padding;
  for (std::size_t at = 0; at < before.size(); at += code_point_length(std::string_view(before).substr(at))) {
    padding += before[at] == '\t' ? '\t' : ' ';
  }
  const std::size_t length =
      count_code_points(style.printable(source.text({caret, std::clamp(place.span.end, caret, end)})));
  const std::string marks = "^" + std::string(std::max<std::size_t>(length, 1) - 1, '~');
  return "  " + before + style.printable(source.text({caret, end})) + (is_cut ? "..." : "") + "\n  " + padding +
         style.paint(colour, marks) + "\n";
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace

void Tally::count(const Event& event) {
  if (const auto* theorem = std::get_if<TheoremEvent>(&event)) {
    switch (theorem->status) {
      case TheoremEvent::Status::Proved: ++proved; break;
      case TheoremEvent::Status::Failed: ++failed; break;
      case TheoremEvent::Status::Admitted: ++admitted; break;
      case TheoremEvent::Status::NotChecked: ++not_checked; break;
    }
    if (theorem->status == TheoremEvent::Status::Proved && !theorem->postulates.empty()) {
      ++proved_from_postulates;
      postulates.insert(theorem->postulates.begin(), theorem->postulates.end());
    }
  } else if (const auto* theory = std::get_if<TheoryEvent>(&event)) {
    if (!theory->is_checked) ++unchecked_theories;
  } else if (const auto* diagnostic = std::get_if<Diagnostic>(&event)) {
    if (diagnostic->severity == Diagnostic::Severity::Error) ++errors;
  }
}

std::string format_place(const Place& place, std::size_t lines_before) {
  const auto [line, column] = place.position();
  return place.source->name() + ":" + std::to_string(lines_before + line) + ":" + std::to_string(column);
}

std::string format_diagnostic(const Diagnostic& diagnostic, const Style& style, std::size_t lines_before) {
  const bool is_error = diagnostic.severity == Diagnostic::Severity::Error;
  const Colour colour = is_error ? Colour::Error : Colour::Warning;
  const std::string message = style.printable(diagnostic.message) + "\n";
  const std::size_t first_line = message.find('\n') + 1;
  return style.paint(Colour::Bold, style.printable(format_place(diagnostic.place, lines_before)) + ":") + " " +
         style.paint(colour, is_error ? "error:" : "warning:") + " " + message.substr(0, first_line) +
         excerpt(diagnostic.place, style, colour) + message.substr(first_line);
}

std::string format_notice(const Notice& notice, const Style& style) {
  return "scholium: " + style.paint(Colour::Warning, "warning:") + " " + style.printable(notice.message) + "\n";
}

std::string format_reservations(const Tally& tally) {
  std::string text;
  if (const std::size_t count = tally.proved_from_postulates; count > 0) {
    text = " (" + std::to_string(count) + (count == 1 ? " rests on " : " rest on ") +
           format_postulates({tally.postulates.begin(), tally.postulates.end()}) + ")";
  }
  if (tally.failed > 0) text += ", " + std::to_string(tally.failed) + " failed";
  if (tally.admitted > 0) text += ", " + std::to_string(tally.admitted) + " admitted";
  if (tally.not_checked > 0) text += ", " + std::to_string(tally.not_checked) + " not checked";
  if (const std::size_t count = tally.unchecked_theories; count > 0) {
    text += ", " + std::to_string(count) + (count == 1 ? " theory" : " theories") + " not checked";
  }
  return text;
}

std::string format_postulates(const std::vector<std::string>& postulates) {
  constexpr std::size_t kMostNames = 5;
  std::string text = "axiomatization:";
  for (std::size_t i = 0; i < std::min(postulates.size(), kMostNames); ++i)
    text += (i == 0 ? " " : ", ") + postulates[i];
  return text +
         (postulates.size() > kMostNames ? " and " + std::to_string(postulates.size() - kMostNames) + " more" : "");
}

std::string format_summary(const RunSummary& summary, const Style& style) {
  const Tally& tally = summary.tally;
  std::string text = std::to_string(tally.proved) + " proved" + style.printable(format_reservations(tally));
  if (tally.errors > 0) text += ", " + counted(tally.errors, "error");
  return style.paint(tally.exit_status() == kAccepted ? Colour::Success : Colour::Error, text) + " in " +
         format_seconds(summary.seconds, 2) + " s\n";
}

std::string format_seconds(double seconds, int decimals) {
  std::array<char, 64> digits;
  return {digits.data(),
          std::to_chars(digits.data(), digits.data() + digits.size(), seconds, std::chars_format::fixed, decimals).ptr};
}

}  // namespace scholium
