#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "repl/source/source.hpp"

namespace scholium {

/// A word of the command language. Terms and types are single tokens here; their own parser reads `content`.
struct Token {
  enum class Kind : std::uint8_t {
    Name,          ///< x, list.induct, r₁; keywords too
    Unknown,       ///< ?x, ?x.1
    TypeVariable,  ///< 'a, ?'a
    Number,        ///< 42
    Symbol,        ///< ( :: .. ⇒ _
    String,        ///< "…"
    Cartouche,     ///< ‹…›
    Backquote,     ///< `…`
    Malformed,     ///< `text` says what is wrong.
    Unclosed,      ///< A quotation or comment that runs to the end of the text. `text` says so.
    End,           ///< After the last token of a command.
  };

  Kind kind;
  /// Without delimiters. Except within quotation, escapes such as \<equiv> have become Unicode.
  std::string text;
  Span span;        ///< With delimiters.
  Snippet content;  ///< Without, exactly as written: what `read_term` takes.

  bool is_quoted() const { return kind == Kind::String || kind == Kind::Cartouche || kind == Kind::Backquote; }
  /// Whether it is the unquoted word or symbol `word`.
  bool is(std::string_view word) const { return (kind == Kind::Name || kind == Kind::Symbol) && text == word; }
};

}  // namespace scholium
