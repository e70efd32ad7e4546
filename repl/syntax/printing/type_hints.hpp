#pragma once

#include <unordered_set>

#include "repl/syntax/printing/names.hpp"

namespace scholium::syntax {

/// The places at which a term needs a type written out, for inference to find all its types again.
struct TypeHints {
  std::unordered_set<Term> leaves;   ///< Free variables, constants, numerals, and terms such as `of_nat n`.
  std::unordered_set<Term> binders;  ///< Each as the plain variable of its name and type.

  bool covers_binder(const Term& abstraction) const;
};

/// Few hints that suffice for `term`, which is folded. Type variables may come back under other names.
TypeHints needed_type_hints(const Theory& theory, const Names& names, const Term& term, bool variables_are_known);
/// A hint for every variable.
TypeHints all_type_hints(const Term& term);

}  // namespace scholium::syntax
