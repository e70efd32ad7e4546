#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/net.hpp"

namespace scholium::rewriting {

/// ⊢ ⟦conditions⟧ ⟹ left = right, whose left side is no η-redex.
struct RewriteRule {
  static RewriteRule make(const Thm& equation, Name name);
  Datum encode() const;
  static RewriteRule decode(const Datum& datum);

  const Term& left() const { return conclusion_of(thm.conclusion()).left(); }
  const Term& right() const { return conclusion_of(thm.conclusion()).right(); }
  bool is_conditional() const { return is_rule_imp(thm.conclusion()); }

  Thm thm;
  Name name;
  bool is_permutative;     ///< Its sides differ only in the order of their variables.
  bool passes_on_binders;  ///< Both sides bind variables, so the result can take its names from the redex.
  std::size_t origin = 0;  ///< Which of a goal's assumptions it comes from, counting from 1.
};

/// The rules that a fact stands for. Its equations are used from left to right.
std::vector<RewriteRule> rules_of_fact(const Theory& theory, const Fact& fact);
/// The same, but an equation that would loop is turned round, or else rewritten to True.
std::vector<RewriteRule> rules_of_assumption(const Theory& theory, const Thm& assumption);
/// From ⊢ ⟦A⟧ ⟹ a = b, ⊢ ⟦A⟧ ⟹ b = a. A `ProofError` if it is no equation.
Thm reversed_equation(const Thm& rule);

/// Rewrite rules by their left sides. It is copied in constant time.
class RuleNet {
 public:
  void add(RewriteRule rule);
  /// Removes those that say the same and have the same origin.
  void remove(const RewriteRule& rule);
  /// Newest first.
  std::vector<const RewriteRule*> candidates(const Term& term) const;
  std::vector<const RewriteRule*> all() const;

 private:
  // Apart, since a net must take an abstraction for the η-expansion of any of its patterns.
  Net<RewriteRule> for_abstractions_;
  Net<RewriteRule> for_others_;
};

}  // namespace scholium::rewriting
