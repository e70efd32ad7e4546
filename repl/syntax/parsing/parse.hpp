#pragma once

#include <cstddef>
#include <unordered_map>
#include <vector>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/parsing/tree.hpp"

namespace scholium::syntax {

struct Parsed {
  const Tree* tree;
  /// Where it says `f(x y)` or `f(x, y)`, which may be a habit from another language.
  std::vector<Span> tight_calls;
};

/// By the offset of an operator for which several notations look alike: the one whose priorities count there.
using Groupings = std::unordered_map<std::size_t, const Production*>;

/// Applies the theory's translations too. Throws `SourceError` if `text` is not one whole term or type.
Parsed parse(const Theory& theory, Category category, const Snippet& text, Forest& forest,
             const Groupings& groupings = {});
/// One side of a translation, as it is written. It may name forms, as in `_do b e`, and constants, as in `CONST c`.
const Tree* parse_rule_side(const Theory& theory, std::string_view nonterminal, const Snippet& text, Forest& forest);
/// A type in which nonterminals may be named.
const Tree* parse_signature(const Theory& theory, const Snippet& text, Forest& forest);

}  // namespace scholium::syntax
