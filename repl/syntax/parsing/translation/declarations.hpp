#pragma once

#include <span>
#include <vector>

#include "repl/syntax/notation/grammar.hpp"

// What `syntax` and `translations` do with their texts. Each function throws `SourceError` at a fault in them.

namespace scholium::syntax {

/// The name by which productions know the nonterminal `name`, if it is one.
std::optional<Name> find_nonterminal(const Theory& theory, Name name);
/// `[pttrn, 'a] ⇒ dobind` as pttrn, logic and dobind.
std::vector<Name> read_nonterminals(const Theory& theory, const Snippet& type);

/// One line of `translations`.
struct RuleText {
  struct Side {
    Name nonterminal;
    Snippet text;
  };
  Side left, right;
  Direction direction;  ///< Reading goes from left to right.
};

/// They are tried in their order, and before all older ones.
[[nodiscard]] Theory add_translations(const Theory& theory, std::span<const RuleText> rules, bool are_built_in);
[[nodiscard]] Theory remove_translations(const Theory& theory, std::span<const RuleText> rules);

}  // namespace scholium::syntax
