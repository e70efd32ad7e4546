#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "repl/lsp/queries.hpp"
#include "repl/lsp/text.hpp"

namespace scholium::lsp {

using Json = nlohmann::json;

/// What the editor has said that it can do, in `initialize`.
struct Abilities {
  static Abilities stated_in(const Json& initialize);

  bool shows_markdown = false;
  bool nests_symbols = false;
  bool knows_struct_symbols = false;
  bool watches_files = false;
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Abilities, shows_markdown, nests_symbols, knows_struct_symbols, watches_files)

/// Puts answers about one text into the protocol's terms.
struct Encoder {
  const Abilities& editor;
  const Text& text;

  Json range(Span span) const;
  Json operator()(const Diagnostic& diagnostic) const;
  Json operator()(const Hover& hover) const;
  Json operator()(const Proposals& proposals) const;
  Json operator()(const Hint& hint) const;
  Json outline(const std::vector<OutlineItem>& items, const std::string& uri) const;

  template <class Item>
  Json all(const std::vector<Item>& items) const {
    Json list = Json::array();
    for (const Item& item : items) list.push_back((*this)(item));
    return list;
  }
};

}  // namespace scholium::lsp
