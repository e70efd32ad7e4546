#include "repl/lsp/encoder.hpp"

#include <algorithm>
#include <utility>

namespace scholium::lsp {
namespace {

/// Null if there is nothing at `pointer`.
Json capability(const Json& initialize, const std::string& pointer) {
  const Json::json_pointer path("/capabilities" + pointer);
  return initialize.contains(path) ? initialize.at(path) : Json();
}

Json position(Point point) { return {{"line", point.line}, {"character", point.character}}; }

/// In a fence that no run of backquotes in `text` can close.
std::string as_code(const std::string& text) {
  std::string fence = "```";
  while (text.find(fence) != std::string::npos) fence += '`';
  return fence + "\n" + text + "\n" + fence + "\n";
}

Json symbol(const Abilities& editor, const OutlineItem& item) {
  constexpr int kClass = 5;
  const bool is_known = item.kind != OutlineItem::Kind::Type || editor.knows_struct_symbols;
  return {{"name", item.name}, {"kind", is_known ? static_cast<int>(item.kind) : kClass}};
}

Json nested_symbols(const Encoder& encode, const std::vector<OutlineItem>& items) {
  Json list = Json::array();
  for (const OutlineItem& item : items) {
    list.push_back(symbol(encode.editor, item));
    list.back().update({{"detail", item.keyword},
                        {"range", encode.range(item.span)},
                        {"selectionRange", encode.range(item.name_span)},
                        {"children", nested_symbols(encode, item.children)}});
  }
  return list;
}

void add_flat_symbols(Json& list, const Encoder& encode, const std::vector<OutlineItem>& items, const std::string& uri,
                      const OutlineItem* container) {
  for (const OutlineItem& item : items) {
    list.push_back(symbol(encode.editor, item));
    list.back()["location"] = {{"uri", uri}, {"range", encode.range(item.span)}};
    if (container != nullptr) list.back()["containerName"] = container->name;
    add_flat_symbols(list, encode, item.children, uri, &item);
  }
}

}  // namespace

Abilities Abilities::stated_in(const Json& initialize) {
  // The editor lists the formats that it prefers first.
  const Json formats = capability(initialize, "/textDocument/hover/contentFormat");
  return {
      .shows_markdown = std::find(formats.begin(), formats.end(), "markdown") <
                        std::find(formats.begin(), formats.end(), "plaintext"),
      .nests_symbols = capability(initialize, "/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport") == true,
      .knows_struct_symbols = capability(initialize, "/textDocument/documentSymbol/symbolKind/valueSet").is_array(),
      .watches_files = capability(initialize, "/workspace/didChangeWatchedFiles/dynamicRegistration") == true};
}

Json Encoder::range(Span span) const {
  const Point start = text.start_at(span.begin);
  return {{"start", position(start)}, {"end", position(span.end > span.begin ? text.end_at(span.end) : start)}};
}

Json Encoder::operator()(const Diagnostic& diagnostic) const {
  return {{"range", range(diagnostic.place.span)},
          {"severity", diagnostic.severity == Diagnostic::Severity::Error ? 1 : 2},
          {"source", "scholium"},
          {"message", diagnostic.message}};
}

Json Encoder::operator()(const Hover& hover) const {
  if (hover.passages.empty()) return nullptr;
  std::string value;
  for (const std::string& passage : hover.passages) {
    value += editor.shows_markdown ? as_code(passage) : (value.empty() ? "" : "\n\n") + passage;
  }
  Json result = {{"contents", {{"kind", editor.shows_markdown ? "markdown" : "plaintext"}, {"value", value}}}};
  if (hover.span) result["range"] = range(*hover.span);
  return result;
}

Json Encoder::operator()(const Proposals& proposals) const {
  const Json replaced = range(proposals.span);
  Json items = Json::array();
  for (const auto& [label, insertion, detail] : proposals.items) {
    items.push_back({{"label", label}, {"textEdit", {{"range", replaced}, {"newText", insertion}}}});
    if (!detail.empty()) items.back()["detail"] = detail;
  }
  // Qualified names are offered only after a dot, so the editor has to ask again as the word grows.
  return {{"isIncomplete", true}, {"items", std::move(items)}};
}

Json Encoder::operator()(const Hint& hint) const {
  return {{"position", position(text.start_at(hint.offset))},
          {"label", hint.label},
          {"tooltip", hint.tooltip},
          {"paddingRight", true}};
}

Json Encoder::outline(const std::vector<OutlineItem>& items, const std::string& uri) const {
  if (editor.nests_symbols) return nested_symbols(*this, items);
  Json list = Json::array();
  add_flat_symbols(list, *this, items, uri, nullptr);
  return list;
}

}  // namespace scholium::lsp
