#pragma once

#include <span>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/unify/match.hpp"

// From a rule whose left side matches a term to an equation about that term.

namespace scholium::rewriting {

/// The conditional equation `rule`, with the binders of its right side named after those of `redex`: a binder
/// that the rule calls x takes the name of the one that the x on its left side has matched.
Thm with_names_of(const Term& redex, const Thm& rule);

/// ⊢ redex = the β-normal instance of the right side, given proofs of the instances of the conditions.
Thm instance_at(const Term& redex, const Thm& rule, const Bindings& bindings, std::span<const Thm> conditions = {});

/// Stands in for the schematic variables of a theorem or a term while it is being rewritten.
class Freezer {
 public:
  explicit Freezer(const Term& term);

  Term freeze(const Term& term) const { return substitute(freezing_, term); }
  Thm freeze(const Thm& theorem) const { return substitute(freezing_, theorem); }
  Term thaw(const Term& term) const { return substitute(thawing_, term); }
  Thm thaw(const Thm& theorem) const { return substitute(thawing_, theorem); }

 private:
  Substitution freezing_;
  Substitution thawing_;
};

}  // namespace scholium::rewriting
