#include "repl/syntax/outer/lexer.hpp"

#include <algorithm>
#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <boost/spirit/home/x3/string.hpp>
#include <optional>
#include <string>
#include <utility>

#include "repl/source/symbols.hpp"
#include "repl/syntax/outer/header.hpp"

namespace scholium {
namespace {

namespace x3 = boost::spirit::x3;
using Kind = Token::Kind;

template <class Parser>
bool match(const char*& first, const char* last, const Parser& parser) {
  return x3::parse(first, last, parser);
}

/// As many bytes as `length_of` says of the text ahead; it fails on none.
struct Measured : x3::parser<Measured> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Measured(std::size_t (*measure)(std::string_view)) : length_of(measure) {}
  bool parse(const char*& first, const char* last, const auto&, const auto&, const auto&) const {
    const std::size_t length = first == last ? 0 : length_of({first, last});
    first += length;
    return length != 0;
  }

  std::size_t (*length_of)(std::string_view);
};

/// What follows an `open`, up to its own `close`. It counts, where a recursive rule would use up the stack.
template <class Open, class Close>
struct Nested : x3::parser<Nested<Open, Close>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr Nested(Open opening, Close closing) : open(opening), close(closing) {}
  bool parse(const char*& first, const char* last, const auto&, const auto&, const auto&) const {
    std::size_t depth = 0;
    for (const char* at = first; at != last;) {
      const char* const before = at;
      if (match(at, last, open)) {
        ++depth;
      } else if (!match(at, last, close)) {
        ++at;
      } else if (depth-- == 0) {
        first = before;
        return true;
      }
    }
    return false;
  }

  Open open;
  Close close;
};

// Bytes above 127 must not reach X3's character classes, which are for ASCII.
const Measured glyph([](std::string_view text) { return first_glyph(text).length; });
const Measured identifier(identifier_length);
const Measured digits([](std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
});
const Measured blanks([](std::string_view text) {
  return std::min(text.find_first_not_of(" \t\n\r\f\v"), text.size());
});

const auto open_cartouche = x3::lit("‹") | "\\<open>";
const auto close_cartouche = x3::lit("›") | "\\<close>";
const Nested in_cartouche(open_cartouche, close_cartouche);
const Nested in_comment(x3::lit("(*"), x3::lit("*)"));
const auto remark = x3::lit("―") | "\\<comment>" | "⌦" | "\\<^cancel>" | "✐" | "\\<^marker>" | "\\<^latex>";
const auto ignored =
    *(blanks | ("(*" >> in_comment >> "*)") | (remark >> -blanks >> open_cartouche >> in_cartouche >> close_cartouche));

auto in_quotes(const char* quote) { return *((x3::lit("\\") >> (x3::lit(quote) | "\\")) | (!x3::lit(quote) >> glyph)); }

const auto qualified = "." >> (identifier | digits);
const auto name = (identifier >> *qualified) | (digits >> +("." >> identifier));
const auto type_variable = -x3::lit("?") >> "'" >> identifier >> -("." >> digits);
const auto unknown = "?" >> identifier >> -("." >> digits);
const auto symbol = x3::lit("::") | "..." | ".." | "==>" | "==" | "=>" | "<=" | glyph;

std::string without_backslashes(std::string_view text, char quote) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (const std::optional<char> coded = coded_character(text.substr(at))) {
      plain += *coded;
      at += kCodeEscapeLength - 1;
      continue;
    }
    if (text[at] == '\\' && at + 1 < text.size() && (text[at + 1] == quote || text[at + 1] == '\\')) ++at;
    plain += text[at];
  }
  return plain;
}

bool has_meaning(std::string_view spelling) {
  if (spelling.starts_with("\\<")) return false;
  const auto first = static_cast<unsigned char>(spelling.front());
  return first < 0x80 ? first > ' ' && first != 0x7f : find_symbol(spelling) != nullptr;
}

std::string never_closed(const std::string& what, std::string_view written) {
  constexpr std::string_view kCurly = "”";
  const bool has_curly = written.starts_with('"') && written.find(kCurly) != std::string_view::npos;
  return "this " + what + " is never closed" + (has_curly ? ": it has a " + unexpected_glyph_message(kCurly) : "");
}

/// Reads one token.
class Scanner {
 public:
  Scanner(std::string_view text, std::size_t offset)
      : origin_(text.data()), last_(origin_ + text.size()), at_(origin_ + offset) {
    accept(ignored);
    start_ = at_;
  }

  Token scan() {
    if (at_ == last_) return word(Kind::End);
    if (accept(name)) return word(Kind::Name);
    if (accept(digits)) return word(Kind::Number);
    if (accept(type_variable)) return word(Kind::TypeVariable);
    if (accept(unknown)) return word(Kind::Unknown);
    if (accept(x3::lit("\""))) return quotation(Kind::String, "string", in_quotes("\""), x3::lit("\""));
    if (accept(x3::lit("`"))) return quotation(Kind::Backquote, "quotation", in_quotes("`"), x3::lit("`"));
    if (accept(-(remark >> -blanks) >> open_cartouche)) {
      return quotation(Kind::Cartouche, "cartouche", in_cartouche, close_cartouche);
    }
    if (accept(x3::lit("(*"))) return unclosed("comment");
    if (accept(remark)) return fault(Kind::Malformed, "a cartouche ‹…› must follow this comment sign");
    if (accept(close_cartouche)) return fault(Kind::Malformed, "this closes no cartouche");
    accept(symbol);
    Token token = word(Kind::Symbol);
    return has_meaning(token.text) ? token : fault(Kind::Malformed, unexpected_glyph_message(token.text));
  }

 private:
  bool accept(const auto& parser) { return match(at_, last_, parser); }
  std::size_t offset(const char* place) const { return static_cast<std::size_t>(place - origin_); }
  Span span() const { return {offset(start_), offset(at_)}; }
  Snippet snippet_from(const char* begin) const { return {std::string(begin, at_), offset(begin)}; }

  Token word(Kind kind) const { return {kind, canonical_spelling({start_, at_}), span(), snippet_from(start_)}; }
  Token fault(Kind kind, std::string message) const { return {kind, std::move(message), span(), {}}; }

  Token unclosed(const std::string& what) {
    at_ = last_;
    return fault(Kind::Unclosed, never_closed(what, {start_, last_}));
  }

  Token quotation(Kind kind, const char* what, const auto& inside, const auto& close) {
    const char* const begin = at_;
    if (!accept(inside)) return unclosed(what);
    Snippet content = snippet_from(begin);
    if (!accept(close)) return unclosed(what);
    std::string text = kind == Kind::Cartouche ? content.text : without_backslashes(content.text, *start_);
    return {kind, std::move(text), span(), std::move(content)};
  }

  const char* origin_;
  const char* last_;
  const char* at_;
  const char* start_ = nullptr;
};

/// A string that runs on into the next lemma has lost its closing quote. It is ended there, or else every later
/// string of the file would be read inside out.
Token cut_if_runaway(Token token, std::string_view text) {
  if (text[token.span.begin] != '"') return token;
  const std::string_view written = text.substr(token.span.begin, token.span.end - token.span.begin);
  const auto next_command = (x3::lit("\nlemma") | "\ntheorem" | "\ndefinition" | "\ndatatype" | "\nprimrec") >> " ";
  for (auto at = written.find('\n'); at != std::string_view::npos; at = written.find('\n', at + 1)) {
    if (const char* line = written.data() + at; match(line, written.data() + written.size(), next_command)) {
      return {Kind::Malformed,
              never_closed("string", written.substr(0, at)),
              {token.span.begin, token.span.begin + at},
              {}};
    }
  }
  return token;
}

}  // namespace

Token next_token(std::string_view text, std::size_t offset) { return Scanner(text, offset).scan(); }

std::vector<Token> tokenize(std::string_view text, std::size_t offset) {
  std::vector<Token> tokens;
  for (Token token = next_token(text, offset); token.kind != Kind::End;
       token = next_token(text, tokens.back().span.end)) {
    const bool is_prose = !tokens.empty() && is_document_keyword(tokens.back().text);
    tokens.push_back(is_prose ? std::move(token) : cut_if_runaway(std::move(token), text));
  }
  return tokens;
}

void reject_if_faulty(const Token& token) {
  if (token.kind == Kind::Malformed || token.kind == Kind::Unclosed) throw SourceError(token.span, token.text);
}

}  // namespace scholium
