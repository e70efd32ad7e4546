#pragma once

#include <string_view>
#include <vector>

#include "tactics/support/map.hpp"

namespace scholium::syntax {

/// The delimiters of a grammar, each with its keyboard spellings.
class Lexicon {
 public:
  struct Spelling {
    std::string_view text;
    std::string_view alias;  ///< The symbol that `text` is another way to write; may be empty.
    int uses;
  };

  /// The text must live for ever. A delimiter stays until it is removed as often as it was added.
  void add(std::string_view delimiter) { count(delimiter, 1); }
  void remove(std::string_view delimiter) { count(delimiter, -1); }

  /// The longest spelling with which `text` starts, or null.
  const Spelling* longest_at(std::string_view text) const;
  /// The same, except that a bracket leaves what follows it whole: `(||` is `(` and `||`, and not `(|` and `|`.
  const Spelling* delimiter_at(std::string_view text) const;
  bool is_reserved(std::string_view word) const;

 private:
  void count(std::string_view delimiter, int change);
  void count_spelling(std::string_view text, std::string_view alias, int change);

  Map<char32_t, std::vector<Spelling>> by_first_character_;  ///< Longest first.
};

/// How `delimiter` is typed on a keyboard, if that needs no escape; otherwise empty.
std::string_view keyboard_spelling(std::string_view delimiter);

}  // namespace scholium::syntax
