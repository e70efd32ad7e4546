#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "repl/lsp/checker.hpp"

// What an editor asks about a document. The commands that an answer depends on must have been run.

namespace scholium::lsp {

struct Hover {
  std::optional<Span> span;           ///< Of the name under the cursor.
  std::vector<std::string> passages;  ///< That name, what the command printed, and the goals.
};
Hover hover(const Registry& registry, const Document& document, std::size_t offset);

std::optional<Place> definition(const Progress& progress, std::size_t offset);

struct Proposals {
  struct Item {
    std::string label;
    std::string insertion;
    std::string detail;
  };
  Span span;  ///< What an item replaces.
  std::vector<Item> items;
};
/// It needs only the commands before the one at `offset`.
Proposals proposals(const Registry& registry, const Document& document, std::size_t offset);

struct OutlineItem {
  /// The protocol's numbers.
  enum class Kind : std::uint8_t { Section = 3, Method = 6, Fact = 7, Constant = 12, Type = 23 };
  std::string name, keyword;
  Kind kind;
  Span span, name_span;
  std::vector<OutlineItem> children = {};
};
std::vector<OutlineItem> outline(const Document& document);

struct Hint {
  std::size_t offset;
  std::string label, tooltip;
};
std::vector<Hint> annotation_hints(const Document& document, Span range);

}  // namespace scholium::lsp
