#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tactics/support/message.hpp"

namespace scholium {

/// No theory file is larger.
constexpr std::size_t kMaxSourceBytes = std::size_t{32} << 20;
/// No command, term or type has more levels of brackets and operators. A do-block or a list is one, however long.
constexpr std::size_t kMaxNesting = 25'000;

/// The bytes from `begin` up to `end` of a source's text.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] Span through(Span last) const { return {begin, last.end}; }
  bool contains(std::size_t offset) const { return begin <= offset && offset < end; }
  bool operator==(const Span&) const = default;
};

/// A piece of a source exactly as it was written, such as what stands between two quotes.
struct Snippet {
  std::string text;
  std::size_t offset = 0;  ///< Of its first byte in the source.

  Span span() const { return {offset, offset + text.size()}; }
};

/// Both start at 1, and columns count code points.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  bool operator==(const Position&) const = default;
};

/// The text of a file or of an input line, in UTF-8.
class Source {
 public:
  Source(std::string name, std::string text);

  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }
  std::string_view text(Span span) const;

  Position position(std::size_t offset) const;
  /// A position past the end of a line or of the text stands for that end.
  std::size_t offset(Position position) const;
  std::size_t line_count() const { return line_starts_.size(); }
  /// Without its line break.
  std::string_view line(std::size_t number) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<std::size_t> line_starts_;
};

/// Something is wrong with what the user wrote at `span`.
class SourceError : public ProofError {
 public:
  template <class... Parts>
  explicit SourceError(Span span, const Parts&... parts) : ProofError(Message(parts...)), span_(span) {}

  Span span() const { return span_; }

 private:
  Span span_;
};

}  // namespace scholium
