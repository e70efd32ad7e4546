#include "repl/source/source.hpp"

#include <algorithm>

#include "repl/source/encoding.hpp"

namespace scholium {

Source::Source(std::string name, std::string text) : name_(std::move(name)), text_(std::move(text)), line_starts_{0} {
  for (auto at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) {
    line_starts_.push_back(at + 1);
  }
}

std::string_view Source::text(Span span) const {
  return std::string_view(text_).substr(std::min(span.begin, text_.size()), span.end - span.begin);
}

Position Source::position(std::size_t offset) const {
  const auto next_line = std::ranges::upper_bound(line_starts_, offset);
  return {static_cast<std::size_t>(next_line - line_starts_.begin()),
          count_code_points(text({*(next_line - 1), offset})) + 1};
}

std::size_t Source::offset(Position position) const {
  if (position.line > line_count()) return text_.size();
  const std::size_t number = std::max<std::size_t>(position.line, 1);
  const std::string_view content = line(number);
  std::size_t at = 0;
  for (std::size_t column = 1; column < position.column && at < content.size(); ++column) {
    at += code_point_length(content.substr(at));
  }
  return line_starts_[number - 1] + at;
}

std::string_view Source::line(std::size_t number) const {
  if (number == 0 || number > line_count()) return {};
  return text({line_starts_[number - 1], number < line_count() ? line_starts_[number] - 1 : text_.size()});
}

}  // namespace scholium
