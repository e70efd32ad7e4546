#include "repl/lsp/queries.hpp"

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

#include "repl/document/annotated_function.hpp"
#include "repl/document/names.hpp"
#include "repl/engine/keywords.hpp"
#include "repl/frontends/completion.hpp"
#include "repl/source/symbols.hpp"
#include "tactics/theory/name_space.hpp"

namespace scholium::lsp {
namespace {

using Entity = Mention::Entity;

/// The cursor may also stand just after the name.
const Mention* mention_at(const Step& step, std::size_t offset) {
  const Mention* found = nullptr;
  for (const Mention& mention : step.mentions) {
    if (mention.place.span.begin <= offset && offset <= mention.place.span.end) found = &mention;
  }
  return found;
}

std::optional<Place> imported_theory(const Imports& imports, std::size_t offset) {
  for (const Token& import : read_header(imports.importer().source()->text()).imports) {
    const std::optional<std::size_t> position = imports.find_file(import.text);
    if (!position || !import.span.contains(offset)) continue;
    const TheoryFile& file = imports.files()[*position];
    return Place{file.source, file.header->name.span};
  }
  return std::nullopt;
}

/// For `\`, `\<` and either with some letters.
std::optional<Proposals> symbol_proposals(std::string_view text) {
  std::size_t start = text.size();
  while (start > 0 && (std::isalpha(static_cast<unsigned char>(text[start - 1])) != 0 || text[start - 1] == '^'))
    --start;
  const std::string_view prefix = text.substr(start);
  const std::string opening = text.substr(0, start).ends_with("\\<") ? "\\<" : "\\";
  if (!text.substr(0, start).ends_with(opening)) return std::nullopt;
  Proposals result{{start - opening.size(), text.size()}, {}};
  for (const auto& [unicode, name, ascii] : all_symbols()) {
    if (!name.starts_with(prefix)) continue;
    const std::string label = opening + std::string(name) + (opening == "\\<" ? ">" : "");
    result.items.push_back({label, std::string(unicode), std::string(unicode)});
  }
  return result;
}

/// The names that are written in `heading` and defined by `step`, which is that command or ends its proof.
void add_definitions(std::vector<OutlineItem>& items, const Command& heading, const Step& step, Span span) {
  for (const Mention& definition : step.definitions) {
    const Span place = definition.place.span;
    const std::string name = base_name(definition.name).str();
    const bool is_listed =
        std::ranges::find(items, place.begin, [](const auto& item) { return item.name_span.begin; }) != items.end();
    const bool is_global = definition.name.find('.') != std::string::npos;
    if (is_listed || !is_global || canonical_spelling(heading.source->text(place)) != name) continue;
    const OutlineItem::Kind kind = definition.entity == Entity::Constant ? OutlineItem::Kind::Constant
                                   : definition.entity == Entity::Type   ? OutlineItem::Kind::Type
                                   : definition.entity == Entity::Method ? OutlineItem::Kind::Method
                                                                         : OutlineItem::Kind::Fact;
    items.push_back({name, heading.keyword.text, kind, span, place});
  }
}

/// Puts items under the headings that precede them.
class OutlineBuilder {
 public:
  void add(OutlineItem item, std::size_t level = 0) {
    while (level != 0 && !levels_.empty() && levels_.back() >= level) levels_.pop_back();
    std::vector<OutlineItem>* siblings = &items_;
    for (std::size_t depth = 0; depth < levels_.size(); ++depth) {
      siblings->back().span.end = std::max(siblings->back().span.end, item.span.end);
      siblings = &siblings->back().children;
    }
    siblings->push_back(std::move(item));
    if (level != 0) levels_.push_back(level);
  }
  std::vector<OutlineItem> result() && { return std::move(items_); }

 private:
  std::vector<OutlineItem> items_;
  std::vector<std::size_t> levels_;  ///< Of the headings that are open.
};

Hint hint_at(std::size_t offset, const AnnotatedFunction& function, const AnnotatedFunction::Assertions& assertions) {
  Hint hint{offset, assertions.merged.empty() ? "" : "⦃" + assertions.merged + "⦄", ""};
  for (std::size_t i = 0; i < assertions.each.size(); ++i) {
    if (assertions.each[i].empty()) continue;
    const auto& [name, origin, call] = function.annotations[i];
    if (!call.empty()) hint.label += (hint.label.empty() ? "⦃in " : " ⦃in ") + call + ": " + assertions.each[i] + "⦄";
    hint.tooltip += (hint.tooltip.empty() ? "" : "\n") + name + ": " + assertions.each[i];
  }
  return hint;
}

}  // namespace

Hover hover(const Registry& registry, const Document& document, std::size_t offset) {
  constexpr std::size_t kWidth = 80;
  const std::size_t count = document.commands_until(offset);
  if (count == 0) return {};
  const Step& step = *document.steps()[count - 1];
  const Token& keyword = step.command.keyword;
  Hover result;
  if (const CommandEntry* entry = keyword.span.contains(offset) ? registry.find_command(keyword.text) : nullptr) {
    result = {keyword.span, {"command " + entry->name + ":\n  " + entry->summary}};
  } else if (const Mention* mention = mention_at(step, offset)) {
    result = {mention->place.span, {describe_name(*mention)}};
  }
  const bool is_within = offset <= step.command.span().end;
  if (is_within) result.passages.insert(result.passages.end(), step.outputs.begin(), step.outputs.end());
  // A step that ends the proof, or fails, is best seen with the goals that it was given.
  const bool shows_before = is_within && !step.after.state.proof;
  const std::optional<Keyword> kind = find_keyword(registry, keyword);
  if (shows_before && !(kind && is_proof_command(kind->kind))) return result;
  const std::string goals = describe_proof(document.snapshot(shows_before ? count - 1 : count), kWidth);
  if (!goals.empty()) result.passages.push_back(shows_before ? "before this step, " + goals : goals);
  return result;
}

std::optional<Place> definition(const Progress& progress, std::size_t offset) {
  const auto& [document, imports] = progress;
  if (!document.has_begun()) return std::nullopt;
  const std::size_t count = document.commands_until(offset);
  if (count == 0) return imported_theory(*imports, offset);
  const Mention* mention = mention_at(*document.steps()[count - 1], offset);
  if (mention == nullptr) return std::nullopt;
  if (mention->role == Mention::Role::Definition) return Place{document.source(), mention->place.span};
  const std::optional<DefinitionSite> origin = imports->locate(document, count, mention->entity, mention->name);
  return origin ? std::optional(origin->place) : std::nullopt;
}

Proposals proposals(const Registry& registry, const Document& document, std::size_t offset) {
  const Source& source = *document.source();
  const std::string_view text = source.text({0, offset});
  if (std::optional<Proposals> symbols = symbol_proposals(text)) return *std::move(symbols);
  const std::size_t count = document.commands_until(offset);
  if (!document.has_begun()) return {};
  const Toplevel& state = document.snapshot(count == 0 ? 0 : count - 1).state;

  Proposals result;
  std::set<std::string> names;
  const auto add = [&](std::size_t start) {
    const Completions found = complete(registry, state, text.substr(start));
    result.span = {start + found.start, offset};
    names.insert(found.candidates.begin(), found.candidates.end());
  };
  // A word that starts its line may begin a command or continue the one before.
  const std::size_t line = text.rfind('\n') + 1;
  const std::size_t word = std::min(text.find_first_not_of(" \t", line), text.size());
  if (count == 0 || identifier_length(text.substr(word)) == text.size() - word) add(word);
  if (count > 0) add(document.commands()[count - 1].keyword.span.begin);
  for (const std::string& name : names) result.items.push_back({name, name, ""});
  return result;
}

std::vector<OutlineItem> outline(const Document& document) {
  OutlineBuilder builder;
  std::vector<OutlineItem> items;
  for (std::size_t first = 0, last = 0; last < document.steps().size(); ++last) {
    const Step& step = *document.steps()[last];
    if (step.after.state.proof) continue;
    const Command& heading = document.commands()[first];
    const Span span = heading.span().through(step.command.span());
    items.clear();
    for (; first <= last; ++first) add_definitions(items, heading, *document.steps()[first], span);
    std::ranges::sort(items, {}, [](const OutlineItem& item) { return item.name_span.begin; });
    for (OutlineItem& item : items) builder.add(std::move(item));
    if (const std::size_t level = heading_level(step.command)) {
      const Token& title = step.command.args.peek();
      const bool is_blank = title.text.find_first_not_of(" \t\n") == std::string::npos;
      const std::string& keyword = step.command.keyword.text;
      builder.add(
          {is_blank ? keyword : title.text, keyword, OutlineItem::Kind::Section, step.command.span(), title.span},
          level);
    }
  }
  return std::move(builder).result();
}

std::vector<Hint> annotation_hints(const Document& document, Span range) {
  std::vector<Hint> hints;
  for (const Constant constant : annotated_functions(document)) {
    const auto origin = find_origin(document, document.steps().size(), Entity::Constant, constant.name().str());
    if (!origin) continue;
    const Command& definition = document.commands()[document.commands_until(origin->place.span.begin) - 1];
    if (definition.span().end < range.begin || definition.span().begin > range.end) continue;
    const AnnotatedFunction function = annotate_definition(document.theory(), constant, definition);
    for (const auto& [offset, assertions] : function.statements) {
      if (range.begin <= offset && offset <= range.end) hints.push_back(hint_at(offset, function, assertions));
    }
  }
  std::ranges::sort(hints, {}, &Hint::offset);
  return hints;
}

}  // namespace scholium::lsp
