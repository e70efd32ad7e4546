#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium {

/// Values for the schematic variables of a rule.
struct Bindings {
  TypeSubstitution types;
  std::vector<std::pair<Term, Term>> terms;  ///< Each variable as the rule has it, before `types` applies.

  const Term* find(const Term& variable) const;
  /// Binds the variable and its type variables; false if that contradicts earlier bindings.
  bool bind(const Term& variable, const Term& value);
  bool bind_type(Type pattern, Type target);

  Substitution substitution() const;
  /// The β-normal instance.
  Term operator()(const Term& pattern) const;
  Thm operator()(const Thm& rule) const;
};

/// Extends `bindings` so that `pattern` becomes `target` up to β and η. Only the pattern's schematic
/// variables are bound; unknowns are treated as constants. `?F x y` on distinct bound variables matches
/// anything, and on other arguments it is matched last, argument by argument. On failure `bindings` may have
/// grown.
bool match(const Term& pattern, const Term& target, Bindings& bindings);
std::optional<Bindings> match(const Term& pattern, const Term& target);

/// The instance of `rule` whose schematic variables, in order of first occurrence, are `values`.
Thm instance_of(const Thm& rule, std::span<const Term> values);
Thm instance_of(const Thm& rule, std::initializer_list<Term> values);
/// The same by name: `instance_where(rule, {{"P", p}, {"x", x}})`.
Thm instance_where(const Thm& rule, std::initializer_list<std::pair<Name, Term>> values);

/// If the left side of `equation` matches `term`, the instance whose left side is exactly `term`.
std::optional<Thm> rewrite_with(const Thm& equation, const Term& term);

/// Matches the first premises of `rule` against `premises`, and concludes the rest.
/// A `ProofError` if they do not match.
Thm match_mp(const Thm& rule, std::span<const Thm> premises);
Thm match_mp(const Thm& rule, std::initializer_list<Thm> premises);
/// The same for a rule that must conclude exactly `conclusion`, which is matched first.
Thm conclude(const Thm& rule, const Term& conclusion, std::initializer_list<Thm> premises = {});

}  // namespace scholium
