#pragma once

#include <vector>

#include "repl/syntax/grammar.hpp"
#include "repl/syntax/tree.hpp"

namespace scholium::syntax {

struct Parsed {
  const Tree* tree;
  /// Where it says `f(x y)` or `f(x, y)`, which may be a habit from another language.
  std::vector<Span> tight_calls;
};

/// Throws `SourceError` if `text` is not one whole term or type.
Parsed parse(const Theory& theory, Category category, const Snippet& text, Forest& forest);

}  // namespace scholium::syntax
