// The X3 grammars: one that cuts text into lexemes, and one over lexemes around the precedence parser.

#include "repl/syntax/parsing/parse.hpp"

#include <boost/spirit/home/x3/auxiliary/eoi.hpp>
#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/directive/raw.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <boost/spirit/home/x3/string/literal_string.hpp>

#include "repl/source/symbols.hpp"
#include "repl/syntax/parsing/parser.hpp"
#include "repl/syntax/parsing/translation/rewriter.hpp"

namespace scholium::syntax {
namespace {

namespace x3 = boost::spirit::x3;

/// A snippet in the canonical spelling, with the way back to the source's offsets.
class CanonicalText {
 public:
  CanonicalText(const Snippet& snippet, Forest& forest) : start_(snippet.offset) {
    const std::string_view written = snippet.text;
    const bool is_canonical = written.find('\\') == written.npos && written.find("⇩") == written.npos;
    text_ = forest.keep(is_canonical ? snippet.text : respell(written));
  }

  std::string_view text() const { return text_; }
  Span span(const char* first, const char* last) const { return {offset(first), offset(last)}; }

 private:
  std::string respell(std::string_view written) {
    std::string text;
    for (std::size_t at = 0; at < written.size();) {
      const std::string_view rest = written.substr(at);
      const Glyph glyph = first_glyph(rest);
      std::size_t length = glyph.length;
      if (rest.starts_with("\\\"") || rest.starts_with("\\\\")) {
        length = 2;
        text += rest[1];
      } else if (const std::optional<char> coded = coded_character(rest)) {
        length = kCodeEscapeLength;
        text += *coded;
      } else if (glyph.text == "⇩" && length < rest.size()) {
        length += first_glyph(rest.substr(length)).length;
        text += canonical_spelling(rest.substr(0, length));
      } else {
        text += glyph.text;
      }
      offsets_.resize(text.size(), at);
      at += length;
    }
    offsets_.push_back(written.size());
    return text;
  }

  std::size_t offset(const char* place) const {
    const auto index = static_cast<std::size_t>(place - text_.data());
    return start_ + (offsets_.empty() ? index : offsets_[index]);
  }

  std::size_t start_;
  std::string_view text_;
  std::vector<std::size_t> offsets_;  ///< For each byte; empty if nothing was respelled.
};

/// Consumes as many bytes as `measure` says, and fails on none.
template <class Measure>
struct Measured : x3::parser<Measured<Measure>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  explicit Measured(Measure function) : measure(function) {}

  template <class Context, class Rule, class Attribute>
  bool parse(const char*& first, const char* last, const Context&, Rule&, Attribute&) const {
    const std::size_t length = first == last ? 0 : measure(std::string_view(first, last));
    first += length;
    return length != 0;
  }

  Measure measure;
};

/// Text from `opening` to the `closing` that matches it.
auto nested(std::string_view opening, std::string_view closing) {
  return Measured([=](std::string_view text) -> std::size_t {
    if (!text.starts_with(opening)) return 0;
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (text.substr(at).starts_with(opening)) {
        ++depth;
        at += opening.size() - 1;
      } else if (text.substr(at).starts_with(closing) && --depth == 0) {
        return at + closing.size();
      }
    }
    return 0;
  });
}

/// The characters for which `inside`, a part of `source` between two '', stands.
std::string characters_of(std::string_view inside, const CanonicalText& source) {
  std::string characters;
  while (!inside.empty()) {
    if (inside.starts_with("\\'")) inside.remove_prefix(1);
    const Glyph glyph = first_glyph(inside);
    const Span span = source.span(inside.data(), inside.data() + glyph.length);
    if (glyph.text == "\\" && span.end - span.begin == 1) {
      throw SourceError(span, "the escapes in a string are \\', \\\", \\\\, \\<newline> and \\000 to \\127");
    }
    if (glyph.text.size() != 1 && glyph.text != "⏎") {
      throw SourceError(span, "a string can hold only ASCII characters, and ", glyph.text, " is not one");
    }
    characters += glyph.text.size() == 1 ? glyph.text.front() : '\n';
    inside.remove_prefix(glyph.length);
  }
  return characters;
}

std::vector<Lexeme> lex(const Lexicon& lexicon, const CanonicalText& source, Forest& forest, Parser::Mode mode) {
  std::vector<Lexeme> lexemes;
  const Lexicon::Spelling* spelling = nullptr;
  // The lexeme's text leaves out `front` and `back` bytes of quotation.
  const auto emit = [&](Lexeme::Kind kind, std::size_t front = 0, std::size_t back = 0) {
    return [&, kind, front, back](auto& context) {
      const auto range = x3::_attr(context);
      const std::string_view alias = kind == Lexeme::Kind::Delimiter ? spelling->alias : std::string_view{};
      lexemes.push_back(
          {kind, {range.begin() + front, range.end() - back}, alias, source.span(range.begin(), range.end())});
    };
  };

  const auto digit = x3::char_('0', '9');
  const auto space = x3::lit(' ') | '\n' | '\t' | '\r' | '\f';
  const auto identifier = Measured(identifier_length);
  const auto cartouche = nested("‹", "›");

  const auto string = "''" >> *("\\'" | (x3::char_ - "''")) >> "''";
  const auto numeral =
      ("0x" >> +(digit | x3::char_('a', 'f') | x3::char_('A', 'F'))) | ("0b" >> +x3::char_('0', '1')) | +digit;
  const auto delimiter = Measured([&](std::string_view text) -> std::size_t {
    spelling = lexicon.delimiter_at(text);
    if (spelling == nullptr) return 0;
    const std::size_t length = spelling->text.size();
    const bool splits_numeral = text.find_first_not_of("0123456789") > length && text.size() > length &&
                                text.front() >= '0' && text.front() <= '9';
    const bool splits_name = length < long_identifier_length(text) && !starts_with_double_struck(text);
    return splits_name || splits_numeral ? 0 : length;
  });
  const auto form = Measured([&](std::string_view text) -> std::size_t {
    const std::size_t length =
        mode == Parser::Mode::Rule && text.starts_with('_') ? identifier_length(text.substr(1)) : 0;
    return length != 0 ? length + 1 : 0;
  });
  const auto comment_start = !('(' >> delimiter >> ')') >> "(*";
  const auto remark = x3::lit("―") | "⌦" | "\\<^latex>";
  const auto comment = (&comment_start >> nested("(*", "*)")) | (remark >> *space >> cartouche);
  constexpr std::size_t kBracket = std::string_view("‹").size();
  const auto lexeme = x3::raw[string][emit(Lexeme::Kind::String, 2, 2)] |
                      x3::raw[-x3::lit('?') >> '\'' >> identifier][emit(Lexeme::Kind::TypeVariable)] |
                      x3::raw['?' >> identifier >> -('.' >> +digit)][emit(Lexeme::Kind::Schematic, 1)] |
                      x3::raw[cartouche][emit(Lexeme::Kind::Verbatim, kBracket, kBracket)] |
                      x3::raw[form][emit(Lexeme::Kind::Name)] | x3::raw[delimiter][emit(Lexeme::Kind::Delimiter)] |
                      x3::raw[Measured(long_identifier_length)][emit(Lexeme::Kind::Name)] |
                      x3::raw[numeral][emit(Lexeme::Kind::Numeral)];

  const char* first = source.text().data();
  const char* const last = first + source.text().size();
  x3::parse(first, last, *(space | comment | (!comment_start >> lexeme)));
  if (first != last) {
    const std::string_view rest(first, last);
    const Glyph glyph = first_glyph(rest);
    const Span span = source.span(first, first + glyph.length);
    if (rest.starts_with("(*")) throw SourceError(span, "this comment has no closing *)");
    if (rest.starts_with("''")) throw SourceError(span, "this string has no closing ''");
    if (find_symbol(glyph.text) != nullptr) throw SourceError(span, "no notation here uses the symbol ", glyph.text);
    throw SourceError(span, unexpected_glyph_message(glyph.text));
  }
  for (Lexeme& found : lexemes) {
    if (found.kind == Lexeme::Kind::String) found.text = forest.keep(characters_of(found.text, source));
  }
  lexemes.push_back({Lexeme::Kind::End, {}, {}, source.span(last, last)});
  return lexemes;
}

/// The table-driven parser as a component over lexemes.
struct Precedence : x3::parser<Precedence> {
  using attribute_type = const Tree*;

  Precedence(Parser& engine, std::string_view wanted) : parser(&engine), nonterminal(wanted) {}

  template <class Context, class Rule>
  bool parse(const Lexeme*& first, const Lexeme*, const Context&, Rule&, const Tree*& tree) const {
    tree = parser->parse_at(first, nonterminal);
    return tree != nullptr;
  }

  Parser* parser;
  std::string_view nonterminal;
};

const Tree* parse_whole(Parser& parser, const std::vector<Lexeme>& lexemes, std::string_view nonterminal) {
  const Lexeme* first = lexemes.data();
  const Tree* tree = nullptr;
  if (!x3::parse(first, &lexemes.back(), Precedence(parser, nonterminal) >> x3::eoi, tree)) parser.report_failure();
  return tree;
}

const Tree* parse_untranslated(const Theory& theory, std::string_view nonterminal, const Snippet& text, Forest& forest,
                               Parser::Mode mode) {
  const std::vector<Lexeme> lexemes = lex(theory.get<Grammar>().lexicon(), CanonicalText(text, forest), forest, mode);
  const Groupings groupings;
  Parser parser(theory, lexemes, forest, groupings, mode);
  return parse_whole(parser, lexemes, nonterminal);
}

}  // namespace

Parsed parse(const Theory& theory, Category category, const Snippet& text, Forest& forest, const Groupings& groupings) {
  const std::vector<Lexeme> lexemes =
      lex(theory.get<Grammar>().lexicon(), CanonicalText(text, forest), forest, Parser::Mode::Plain);
  Parser parser(theory, lexemes, forest, groupings, Parser::Mode::Plain);
  const Tree* tree = parse_whole(parser, lexemes, category == Category::Term ? kLogic : kType);
  if (parser.has_met_forms() || theory.get<Translations>().for_reading().rewrite_plain_trees())
    tree = translate(theory, tree, category, lexemes.size(), forest);
  return {tree, parser.tight_calls()};
}

const Tree* parse_rule_side(const Theory& theory, std::string_view nonterminal, const Snippet& text, Forest& forest) {
  return parse_untranslated(theory, nonterminal, text, forest, Parser::Mode::Rule);
}

const Tree* parse_signature(const Theory& theory, const Snippet& text, Forest& forest) {
  return parse_untranslated(theory, kType, text, forest, Parser::Mode::Plain);
}

}  // namespace scholium::syntax
