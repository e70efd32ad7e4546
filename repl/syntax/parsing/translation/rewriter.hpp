#pragma once

#include <cstddef>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/parsing/translation/rules.hpp"

namespace scholium::syntax {

/// How many steps a tree of `size` may take before its rules are held to loop.
constexpr std::size_t most_rewrite_steps(std::size_t size) { return 50'000 + 100 * size; }

/// Applies `rules` from the root down, and again wherever the parts of a tree have changed, until none applies.
/// Throws `SourceError` if they loop.
const Tree* rewrite(const Theory& theory, const RuleSet& rules, const Tree* tree, std::size_t size, Forest& forest);
/// The same with the theory's rules for reading. Throws `SourceError` too if what is left is no term, or no type.
const Tree* translate(const Theory& theory, const Tree* tree, Category category, std::size_t size, Forest& forest);

}  // namespace scholium::syntax
