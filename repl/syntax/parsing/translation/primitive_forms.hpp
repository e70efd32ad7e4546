#pragma once

#include "repl/syntax/parsing/tree.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium::syntax {

/// One step for the forms whose meaning no rule can state: several variables after one binder, `_case_syntax` and
/// `_listcompr`. Null if `tree` is none of them, or has parts that must be translated first.
const Tree* expand_primitive_form(const Theory& theory, const Tree& tree, Forest& forest);

}  // namespace scholium::syntax
