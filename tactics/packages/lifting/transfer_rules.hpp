#pragma once

#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/support/list.hpp"
#include "tactics/theory/theory.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {

/// The rules by which transfer searches, in a form for resolution:
///
///     bi_unique A ⟹ (A ===> rel_set A ===> (=)) (∈) (∈)      is kept as
///     bi_unique A ⟹ Rel (A ===> rel_set A ===> (=)) (∈) (∈)
///
/// An `(=)` on a type with parameters becomes a variable with the premise `is_equality R`, and a `Domainp A` in what
/// the rule computes becomes one with the premise `Domainp A = D`.
struct TransferRules {
  static constexpr const char* kKey = "transfer_rules";
  void apply(const Datum& declaration);

  /// Whether a rule is about the application `term` as a whole, which is then not taken apart.
  bool relates_whole(const Term& term) const;

  Net<Thm> by_conclusion;
  Net<Term> compound_terms;
  List<Term> known_variables;  ///< Those that are free in a rule, and so are not generalised in a goal.
};

[[nodiscard]] Theory declare_transfer_rule(const Theory& theory, const Thm& rule, bool is_added = true);
/// For a rule that concludes `Domainp R = P`.
[[nodiscard]] Theory declare_domain_rule(const Theory& theory, const Thm& rule, bool is_added = true);

/// `R x y` as `Rel R x y`; nothing for a proposition of another form, or for `Domainp R = P`.
Rewritten mark_relation(const Theory& theory, const Term& proposition);

}  // namespace scholium
