#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "repl/syntax/outer/token.hpp"

namespace scholium {

struct Binding;

/// A cursor over the arguments of a command, a method or an attribute. A copy is cheap, owns its tokens and
/// moves on its own. A reader that does not find what it wants throws a `SourceError` at that place.
///
///     const Token name = args.name();
///     if (args.accept("::")) type = args.term().content;
class Args {
 public:
  /// `tokens` must end with a token of kind `End`.
  explicit Args(std::vector<Token> tokens);

  /// A token of kind `End` once there are no more.
  const Token& peek(std::size_t ahead = 0) const;
  const Token& next();
  bool at_end() const { return position_ == end_; }
  /// Of the tokens that are left.
  Span span() const;
  /// Of the tokens read since the copy `earlier` was made.
  Span span_since(const Args& earlier) const;

  /// Whether the next tokens are these words or symbols: `at("where")`, `at({"add", ":"})`.
  bool at(std::string_view word) const { return peek().is(word); }
  bool at(std::initializer_list<std::string_view> words) const;
  /// The same, and if so moves past them.
  bool accept(std::string_view word);
  bool accept(std::initializer_list<std::string_view> words);
  void expect(std::string_view word);
  void expect_end() const;
  /// Throws "expected <what>, but found …" at the next token.
  [[noreturn]] void expected(std::string_view what) const;

  /// A name or a string, but none of the words that separate arguments: and, assumes, binder, defines, fixes,
  /// for, if, imports, in, infix, infixl, infixr, is, monos, obtains, shows, when, where.
  bool at_name() const;
  const Token& name(std::string_view what = "a name");
  /// A term or a type: a string or a cartouche, or a lone name, variable, number, `_` or `…`.
  bool at_term() const;
  const Token& term(std::string_view what = "a term");
  /// A string or a cartouche.
  bool at_text() const;
  const Token& text(std::string_view what = "a quoted text");
  bool at_number() const { return peek().kind == Token::Kind::Number; }
  std::size_t number();
  /// With an optional minus sign.
  std::int64_t integer();

  /// At ( or [: what stands between it and its partner. Moves past both.
  Args bracketed();
  /// The tokens before the first of `stops` outside brackets, or before an unmatched closing bracket.
  Args until(std::initializer_list<std::string_view> stops);

  /// `[a x, b y]`, if it is next: a cursor for each attribute, standing at its name.
  std::vector<Args> attributes();
  /// `name[attributes]`, where either part may be missing.
  Binding binding();
  /// A binding and a colon, if they are next; otherwise an empty binding.
  Binding label();

  /// `read()` once, and again after each `separator`.
  template <class Read>
  auto separated(std::string_view separator, const Read& read) {
    std::vector<std::decay_t<std::invoke_result_t<const Read&>>> items;
    do items.push_back(read());
    while (accept(separator));
    return items;
  }

 private:
  Args slice(std::size_t begin, std::size_t end) const;

  std::shared_ptr<const std::vector<Token>> tokens_;
  std::size_t position_ = 0;
  std::size_t end_ = 0;
  std::shared_ptr<const Token> terminator_;  ///< Of kind `End`, at the place of the token at `end_`.
};

/// What a new fact is to be called, and what is to be done with it.
struct Binding {
  std::string name;  ///< May be empty.
  Span span;         ///< Of the name, or of where it would stand.
  std::vector<Args> attributes;

  bool empty() const { return name.empty() && attributes.empty(); }
};

}  // namespace scholium
