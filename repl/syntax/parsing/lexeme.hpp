#pragma once

#include <cstdint>
#include <string_view>

#include "repl/source/source.hpp"

namespace scholium::syntax {

/// A word of a term or a type.
struct Lexeme {
  enum class Kind : std::uint8_t {
    Delimiter,
    Name,          ///< x, List.map
    Verbatim,      ///< ‹x›, without the brackets
    Schematic,     ///< ?x, without the question mark
    TypeVariable,  ///< 'a, ?'a
    Numeral,
    String,  ///< ''text'', as the characters that it stands for
    End,
  };

  Kind kind;
  std::string_view text;   ///< In the canonical spelling.
  std::string_view alias;  ///< The symbol that this delimiter is the keyboard spelling of, if any.
  Span span;

  bool is(std::string_view delimiter) const {
    return kind == Kind::Delimiter && !delimiter.empty() && (text == delimiter || alias == delimiter);
  }
};

}  // namespace scholium::syntax
