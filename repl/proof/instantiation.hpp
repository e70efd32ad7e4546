#pragma once

#include <span>
#include <string>
#include <vector>

#include "repl/proof/context.hpp"
#include "repl/syntax/outer/args.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/unify/unify.hpp"

// Giving values to the variables of a rule, as `where`, `of` and `rule_tac` do.

namespace scholium {

/// `x = "t"`, or `'a = "T"` for a type variable.
struct Instantiation {
  std::string name;  ///< Without its `?`.
  Span span;
  Snippet value;

  bool is_type() const { return name.starts_with('\''); }
};

/// `x = t and y = u`
std::vector<Instantiation> read_instantiations(Args& args);

/// The instance of `rule`; each `_` and `?x` in the values is schematic. Where the type of a number is left open, as in
/// `exI[of _ 0]`, the instance at int follows that at nat.
std::vector<Thm> instantiate_rule(const Scope& scope, const Thm& rule, std::span<const Instantiation> instantiations);

/// The values, read in the scope of `goal`, added to what `known` says of the rule's types.
RuleInstance instantiate_in_goal(const Context& context, const Goal& goal, const Thm& rule,
                                 std::span<const Instantiation> instantiations, RuleInstance known);

/// Reads terms in the scope of `goal`. Holes and open types become unknowns, and what the terms reveal of unknown
/// types goes into `assignment`.
std::vector<Term> read_goal_terms(const Context& context, const Goal& goal, std::span<const TermText> texts,
                                  Assignment& assignment);

}  // namespace scholium
