#pragma once

#include <vector>

#include "repl/syntax/read.hpp"

// The library grows, and takes names such as `top` that theories use for variables. Such a name yields to the variable
// where an equation binds it, or where the constant makes the term ill-typed.

namespace scholium {

[[nodiscard]] Theory add_yielding_constant(const Theory& theory, Constant constant);
bool is_yielding_name(const Theory& theory, Name name);

namespace syntax {

struct YieldingUse {
  Name name;
  Span span;
  bool is_bound_by_equation;
};
/// False if no such name is spelled anywhere in `texts`, which is cheaper to see than to parse them.
bool may_yield(const Theory& theory, std::span<const TermText> texts);
/// Those in `texts` that stand for their constants.
std::vector<YieldingUse> yielding_uses(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options);
/// `scope`, in which these are variables. It adds a caveat for each.
Scope yielded(Scope scope, std::span<const YieldingUse> uses);

}  // namespace syntax
}  // namespace scholium
