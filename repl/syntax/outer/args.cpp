#include "repl/syntax/outer/args.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <utility>

#include "repl/source/symbols.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

using Kind = Token::Kind;

bool is_separator(const Token& token) {
  static constexpr std::array<std::string_view, 18> kWords = {"and", "assumes", "binder", "defines", "fixes",  "for",
                                                              "if",  "imports", "in",     "infix",   "infixl", "infixr",
                                                              "is",  "obtains", "monos",  "shows",   "when",   "where"};
  return token.kind == Kind::Name && std::ranges::find(kWords, token.text) != kWords.end();
}

bool opens(const Token& token) { return token.is("(") || token.is("["); }
bool closes(const Token& token) { return token.is(")") || token.is("]"); }

std::string describe(const Token& token) {
  switch (token.kind) {
    case Kind::String: return "a string";
    case Kind::Cartouche: return "a cartouche";
    case Kind::Backquote: return "a quoted fact";
    case Kind::End: return token.text.empty() ? "the end of the command" : '"' + token.text + '"';
    default: return '"' + token.text + '"';
  }
}

}  // namespace

Args::Args(std::vector<Token> tokens)
    : tokens_(std::make_shared<const std::vector<Token>>(std::move(tokens))),
      end_(tokens_->size() - 1),
      terminator_(tokens_, &tokens_->back()) {}

Args Args::slice(std::size_t begin, std::size_t end) const {
  Args part = *this;
  part.position_ = begin;
  part.end_ = end;
  if (end != end_) {
    const Token& after = (*tokens_)[end];
    part.terminator_ = std::make_shared<const Token>(Token{Kind::End, after.text, after.span, {}});
  }
  return part;
}

const Token& Args::peek(std::size_t ahead) const {
  return position_ + ahead < end_ ? (*tokens_)[position_ + ahead] : *terminator_;
}

const Token& Args::next() { return at_end() ? *terminator_ : (*tokens_)[position_++]; }

Span Args::span() const { return at_end() ? peek().span : peek().span.through((*tokens_)[end_ - 1].span); }

Span Args::span_since(const Args& earlier) const {
  const Span first = earlier.peek().span;
  return position_ > earlier.position_ ? first.through((*tokens_)[position_ - 1].span) : first;
}

bool Args::at(std::initializer_list<std::string_view> words) const {
  std::size_t ahead = 0;
  return std::ranges::all_of(words, [&](std::string_view word) { return peek(ahead++).is(word); });
}

bool Args::accept(std::string_view word) {
  if (!at(word)) return false;
  ++position_;
  return true;
}

bool Args::accept(std::initializer_list<std::string_view> words) {
  if (!at(words)) return false;
  position_ += words.size();
  return true;
}

void Args::expect(std::string_view word) {
  if (!accept(word)) expected('"' + std::string(word) + '"');
}

void Args::expect_end() const {
  if (!at_end()) expected(describe(*terminator_));
}

void Args::expected(std::string_view what) const {
  throw SourceError(peek().span, "expected ", what, ", but found ", describe(peek()));
}

bool Args::at_name() const {
  return peek().kind == Kind::String || (peek().kind == Kind::Name && !is_separator(peek()));
}

const Token& Args::name(std::string_view what) {
  if (!at_name()) expected(what);
  return next();
}

bool Args::at_term() const {
  const Kind kind = peek().kind;
  return at_name() || at_text() || at_number() || kind == Kind::Unknown || kind == Kind::TypeVariable || at("_") ||
         at("…") || at("...");
}

const Token& Args::term(std::string_view what) {
  if (!at_term()) expected(what);
  return next();
}

bool Args::at_text() const { return peek().kind == Kind::String || peek().kind == Kind::Cartouche; }

const Token& Args::text(std::string_view what) {
  if (!at_text()) expected(what);
  return next();
}

std::size_t Args::number() {
  if (!at_number()) expected("a number");
  const Token& token = next();
  std::int32_t value = 0;
  if (std::from_chars(token.text.data(), token.text.data() + token.text.size(), value).ec != std::errc()) {
    throw SourceError(token.span, "this number is larger than ", std::numeric_limits<std::int32_t>::max());
  }
  return static_cast<std::size_t>(value);
}

std::int64_t Args::integer() {
  const std::int64_t sign = accept("-") ? -1 : 1;
  return sign * static_cast<std::int64_t>(number());
}

Args Args::bracketed() {
  if (!opens(peek())) expected("an opening bracket");
  const Token& opening = next();
  Args inside = until({});
  if (at_end()) throw SourceError(opening.span, "this bracket is never closed");
  expect(opening.is("(") ? ")" : "]");
  return inside;
}

Args Args::until(std::initializer_list<std::string_view> stops) {
  const std::size_t begin = position_;
  const auto at_stop = [&] {
    return closes(peek()) || std::ranges::any_of(stops, [&](std::string_view stop) { return at(stop); });
  };
  for (std::size_t depth = 0; !at_end() && (depth > 0 || !at_stop()); ++position_) {
    checkpoint();
    if (opens(peek()) && ++depth >= kMaxNesting)
      throw SourceError(peek().span, "this is nested more than ", kMaxNesting, " deep");
    if (closes(peek())) --depth;
  }
  return slice(begin, position_);
}

std::vector<Args> Args::attributes() {
  if (!at("[")) return {};
  Args list = bracketed();
  if (list.at_end()) return {};
  return list.separated(",", [&] {
    if (list.peek().kind != Kind::Name) list.expected("an attribute");
    return list.until({","});
  });
}

Binding Args::binding() {
  Binding result{.span = peek().span};
  if (at_name() || at_number()) result.name = canonical_spelling(next().text);
  result.attributes = attributes();
  return result;
}

Binding Args::label() {
  Args ahead = *this;
  if (ahead.at_name() || ahead.at_number()) ahead.next();
  if (ahead.at("[")) ahead.bracketed();
  if (!ahead.at(":")) return {.span = peek().span};
  Binding result = binding();
  expect(":");
  return result;
}

}  // namespace scholium
