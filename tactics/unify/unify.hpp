#pragma once

#include <span>
#include <utility>
#include <vector>

#include "tactics/support/seq.hpp"
#include "tactics/unify/assignment.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

using TermPair = std::pair<Term, Term>;

/// The extensions of `assignment` that make each pair equal up to β and η. Only unknowns are assigned.
///
/// Higher-order patterns have at most one. For `?P t` against a rigid term, the first abstracts every
/// occurrence of t, and a bounded search by projection and imitation finds others.
Seq<Assignment> unify(const Assignment& assignment, std::vector<TermPair> pairs);
Seq<Assignment> unify(const Assignment& assignment, const Term& a, const Term& b);

/// On failure `assignment` may have grown.
bool unify_types(Assignment& assignment, Type a, Type b);
/// Narrows the sorts of the unknowns in `type` until it has `sort`; false if nothing gives it that.
bool impose_sort(Assignment& assignment, Type type, Sort sort);

/// One way to use a rule: a value, perhaps a new unknown, for each of its schematic variables.
struct RuleInstance {
  Assignment assignment;
  Bindings bindings;

  /// A part of the rule as it now stands.
  Term operator()(const Term& part) const { return assignment(bindings(part)); }
};

/// Unifies parts of the statement `rule` (the first of each pair) with terms of a goal (the second).
/// Schematic variables that meet a subterm of the goal are bound to it directly; only the rest become
/// unknowns.
Seq<RuleInstance> unify_rule(const Assignment& assignment, const Term& rule, std::span<const TermPair> pairs,
                             Bindings given = {});

/// The instance of `rule` that `bindings` describe once the proof is complete. It is not β-normalised, since
/// `modus_ponens` and `coerce` need less work than that to make it fit.
Thm final_instance(const Thm& rule, const Bindings& bindings, Resolver& resolve);

}  // namespace scholium
