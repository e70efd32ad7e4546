#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

// The three ways to write a symbol: ∀, \<forall> and ALL. The first is the canonical one.

namespace scholium {

struct Symbol {
  std::string_view unicode;
  std::string_view name;        ///< Of its escape: "forall".
  std::string_view ascii = {};  ///< Its keyboard spelling in terms, if it has one.
};

std::span<const Symbol> all_symbols();
/// By its Unicode spelling.
const Symbol* find_symbol(std::string_view unicode);

/// One character as the user thinks of it.
struct Glyph {
  std::string_view text;  ///< Canonical. An escape that is not known stays as it is.
  std::size_t length;     ///< Of what was written, in bytes.
};
/// The code point or escape with which `text` starts; it must not be empty.
Glyph first_glyph(std::string_view text);

/// With escapes as Unicode, and subscript digits as such: `r\<^sub>1` and `r⇩1` are `r₁`.
std::string canonical_spelling(std::string_view text);
/// With every known symbol as its escape.
std::string escaped_spelling(std::string_view text);

constexpr std::size_t kCodeEscapeLength = 4;
/// The ASCII character for which `text` starts with a backslash and three decimal digits: \065 is A.
std::optional<char> coded_character(std::string_view text);

/// The length in bytes of the identifier with which `text` starts, or 0. An identifier is a Latin or Greek
/// letter, but not λ, followed by letters, digits, `_`, `'` and subscripts.
std::size_t identifier_length(std::string_view text);
/// The same for identifiers joined by dots.
std::size_t long_identifier_length(std::string_view text);
/// ℕ, 𝔼 and their like. They are letters here, but only symbols in Isabelle.
bool starts_with_double_struck(std::string_view text);

/// What to tell someone who typed `glyph` where it means nothing; it names curly quotes and their like.
std::string unexpected_glyph_message(std::string_view glyph);

}  // namespace scholium
