#pragma once

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

// Equality on `'a list ⇒ nat` is also `list_all2 (=) ===> (=)`. Transfer keeps to the long form, which fits any rule.

namespace scholium {

/// `law` is like `rel_set (=) = (=)`. That of a datatype is known without this.
[[nodiscard]] Theory declare_relator_equality(const Theory& theory, const Thm& law, bool is_added);

/// Gives each `(=)` among the relators of `relation` its long form.
Rewritten expand_equalities(const Theory& theory, const Term& relation);
/// The reverse.
Rewritten fold_equalities(const Theory& theory, const Term& relation);

}  // namespace scholium
