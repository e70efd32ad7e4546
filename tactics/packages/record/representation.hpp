#pragma once

#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// That each record of one type is a literal, and the rules that follow. They are in the form of `as_rule`.
struct Representation {
  Thm surjective;            ///< ⊢ r = ⦇x = x r, … = more r⦈, for a local r.
  std::vector<Term> fields;  ///< A local for each field, and for `more` unless the record is closed.
  std::vector<Term> values;  ///< The selections from r that they stand for.
  Term literal;              ///< Of `fields`.

  /// The same for `unit` as the extension, where `more` is `()`.
  Representation closed(const Theory& theory) const;

  /// (⋀x more. r = ⦇x = x, … = more⦈ ⟹ C) ⟹ C
  Thm cases() const;
  /// (⋀x more. P ⦇x = x, … = more⦈) ⟹ P r
  Thm induct() const;
  /// ⟦x r = x r'; more r = more r'⟧ ⟹ r = r'
  Thm equality() const;
  /// The equations that take ⋀, ∀ and ∃ from a record to its fields.
  std::vector<Thm> splits() const;
};

/// The rules by which the simplifier may assume, within `x_update f r`, that the argument of f is `x r`.
struct UpdateCongruences {
  Thm fold;    ///< ⟦r = r'; x r' = v'; ⋀v. v' = v ⟹ f v = f' v⟧ ⟹ x_update f r = x_update f' r'
  Thm unfold;  ///< The same with v = v'.
};
/// From ⊢ x literal = field and ⊢ x_update f literal = literal', for a local f.
UpdateCongruences update_congruences(const Representation& record, const Thm& selection, const Thm& update);

}  // namespace scholium
