#include "repl/html/highlight.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <string_view>
#include <utility>

#include "repl/document/names.hpp"
#include "repl/source/symbols.hpp"
#include "repl/syntax/outer/lexer.hpp"

namespace scholium::html {
namespace {

using Entity = Mention::Entity;

constexpr auto kMinorKeywords = std::to_array<std::string_view>(
    {"and", "assumes", "begin",  "binder", "defines", "fixes", "for",     "from",  "if",   "imports",
     "in",  "infix",   "infixl", "infixr", "is",      "monos", "obtains", "shows", "when", "where"});
constexpr auto kTermKeywords = std::to_array<std::string_view>(
    {"case", "do", "doA", "doE", "doEA", "else", "if", "in", "let", "od", "odA", "odE", "odEA", "of", "then"});

bool is_among(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

const char* style_of(Entity entity) {
  switch (entity) {
    case Entity::Constant: return "constant";
    case Entity::Type: return "type";
    case Entity::Fact: return "fact";
    case Entity::Variable: return "variable";
    case Entity::Method: return "method";
    case Entity::Attribute: return "attribute";
    case Entity::Theory: return "theory";
  }
  return "";
}

}  // namespace

/// Goes through a document once, from its start.
class Highlighter::Painter {
 public:
  Painter(const Document& document, const Imports& imports, const std::string& page)
      : source_(*document.source()), imports_(imports), page_(page) {
    for (const auto& step : document.steps()) {
      for (const Mention& mention : step->mentions) mentions_.emplace(mention.place.span.begin, &mention);
    }
  }

  void paint_header(std::size_t end) {
    bool is_importing = false, is_prose = false;
    for (const Token& token : tokenize(source_.text({0, end}))) {
      const std::optional<std::size_t> file = is_importing ? imports_.find_file(token.text) : std::nullopt;
      if (file) {
        add_token({token.span, "theory", page_name(imports_.qualifier(*file))});
      } else if (token.is("theory") || (token.kind == Token::Kind::Name && is_document_keyword(token.text))) {
        add_token({token.span, "keyword"});
        is_prose = !token.is("theory");
      } else {
        paint_token(token, is_prose ? "prose" : nullptr);
      }
      is_importing = is_importing || token.is("imports");
    }
  }

  void paint(const Step& step, std::string goal) {
    const Token& keyword = step.command.keyword;
    for (const Mention& definition : step.definitions) {
      lines_[{definition.entity, definition.name}] = source_.position(definition.place.span.begin).line;
    }
    const char* style = in_proof_ ? "step" : "keyword";
    in_proof_ = step.after.state.proof != nullptr;
    add_token({.span = keyword.span, .style = style, .goal = std::move(goal)});
    const char* prose = !is_document_keyword(keyword.text) ? nullptr
                        : keyword.text.starts_with('t')    ? "prose"
                                                           : "heading";
    for (Args args = step.command.args; !args.at_end();) paint_token(args.next(), prose);
  }

  std::vector<Piece> finish() && {
    skip_to(source_.text().size());
    return std::move(pieces_);
  }

 private:
  /// Between tokens there are only blanks and comments.
  void skip_to(std::size_t offset) {
    const std::string_view gap = source_.text({at_, std::max(at_, offset)});
    if (const std::size_t first = gap.find_first_not_of(" \t\n"); first != std::string_view::npos) {
      pieces_.push_back({{at_ + first, at_ + gap.find_last_not_of(" \t\n") + 1}, "comment"});
    }
    at_ = std::max(at_, offset);
  }

  void add(Piece piece) {
    at_ = piece.span.end;
    pieces_.push_back(std::move(piece));
  }

  void add_token(Piece piece) {
    skip_to(piece.span.begin);
    add(std::move(piece));
  }

  /// Adds the mention that starts here, if there is one.
  bool add_mention() {
    const auto found = mentions_.find(at_);
    if (found == mentions_.end()) return false;
    const Mention& mention = *found->second;
    const bool is_definition = mention.role == Mention::Role::Definition;
    add({mention.place.span, is_definition ? "defined" : style_of(mention.entity),
         is_definition ? "" : link_to(mention), describe_name(mention)});
    return true;
  }

  void paint_token(const Token& token, const char* prose) {
    skip_to(token.span.begin);
    if (token.is_quoted() && prose != nullptr) return add({token.span, prose});
    if (token.is_quoted()) return paint_quotation(token);
    if (at_ >= token.span.end || add_mention()) return;
    if (token.kind == Token::Kind::Name && is_among(kMinorKeywords, token.text)) add({token.span, "minor"});
    at_ = token.span.end;
  }

  void paint_quotation(const Token& token) {
    const Span content = token.content.span();
    add({{token.span.begin, content.begin}, "quote"});
    while (at_ < content.end) {
      if (add_mention()) continue;
      const std::string_view rest = source_.text({at_, content.end});
      const std::size_t word = identifier_length(rest);
      if (is_among(kTermKeywords, rest.substr(0, word))) {
        add({{at_, at_ + word}, "minor"});
      } else {
        at_ += word > 0 ? word : first_glyph(rest).length;
      }
    }
    if (at_ < token.span.end) add({{at_, token.span.end}, "quote"});
  }

  std::string link_to(const Mention& mention) {
    if (const auto own = lines_.find({mention.entity, mention.name}); own != lines_.end()) {
      return page_ + "#" + line_id(own->second);
    }
    const std::optional<std::size_t> file = imports_.file_of(mention.name);
    return file ? page_name(imports_.qualifier(*file)) + "#" + definition_id(mention) : "";
  }

  const Source& source_;
  const Imports& imports_;
  const std::string& page_;
  std::vector<Piece> pieces_;
  std::size_t at_ = 0;
  bool in_proof_ = false;
  std::map<std::size_t, const Mention*> mentions_;               ///< By where they start.
  std::map<std::pair<Entity, std::string>, std::size_t> lines_;  ///< Of the definitions so far.
};

Highlighter::Highlighter(const Document& document, const Imports& imports, const std::string& page)
    : source_(*document.source()) {
  Painter painter(document, imports, page);
  const std::vector<Command>& commands = document.commands();
  painter.paint_header(commands.empty() ? source_.text().size() : commands.front().keyword.span.begin);
  for (std::size_t i = 0; i < document.steps().size(); ++i) {
    const Step& step = *document.steps()[i];
    painter.paint(step, page.empty() && step.after.state.proof ? goal_id(i) : "");
  }
  pieces_ = std::move(painter).finish();
}

void Highlighter::write(Markup& markup, Span span) const {
  const auto spelled = [&](std::size_t begin, std::size_t end) {
    return canonical_spelling(source_.text({begin, end}));
  };
  std::size_t at = span.begin;
  auto piece = std::ranges::upper_bound(pieces_, at, {}, [](const Piece& candidate) { return candidate.span.end; });
  for (; piece != pieces_.end() && piece->span.begin < span.end; ++piece) {
    const std::size_t begin = std::max(at, piece->span.begin);
    markup.text(spelled(at, begin));
    at = std::min(span.end, piece->span.end);
    if (piece->goal.empty()) {
      markup.element(piece->link.empty() ? "span" : "a",
                     {{"class", piece->style}, {"href", piece->link}, {"title", piece->title}}, spelled(begin, at));
    } else {
      markup.element("button", {{"class", piece->style}, {"aria-controls", piece->goal}, {"aria-expanded", "false"}},
                     spelled(begin, at));
    }
  }
  markup.text(spelled(at, span.end));
}

std::string line_id(std::size_t line) { return "L" + std::to_string(line); }
std::string goal_id(std::size_t step) { return "goal" + std::to_string(step); }
std::string definition_id(const Mention& name) { return style_of(name.entity) + ("." + slug(name.name)); }

}  // namespace scholium::html
