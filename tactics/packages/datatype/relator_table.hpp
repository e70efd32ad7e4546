#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// `rel_t` and `pred_t`, with what is needed to derive the laws of a type that holds a `t`. The theorems are in the
/// form of `as_rule`. The examples are those of `'a list`.
struct Relator {
  Constant relator, predicator;
  std::vector<std::size_t> live;  ///< The parameters for which they take a relation, or a predicate.

  /// list_all2 R (x # xs) = (λl. ∃y ys. l = y # ys ∧ R x y ∧ list_all2 R xs ys), for each constructor.
  std::vector<Thm> relating = {};
  /// list_all P (x # xs) = (P x ∧ list_all P xs), likewise. There is a conjunct for each argument, if only True.
  std::vector<Thm> holding = {};
  /// The rules of `weakening_rules`.
  std::vector<Thm> weakenings = {};
  /// They remove `=`, `λ_. True` and `map` from its arguments.
  std::vector<Thm> rewrites = {};
  /// list_all P = (λxs. Ball (set xs) P), if the type has set functions.
  std::vector<Thm> by_sets = {};
};

/// Valid while the theory, or one that extends it, exists; null if there is none.
const Relator* find_relator(const Theory& theory, TypeOp op);
/// In place of any earlier one.
[[nodiscard]] Theory add_relator(const Theory& theory, TypeOp op, const Relator& relator);

/// The relation on `type` that `given` induce, each of which relates a type variable or a member of a family:
/// `list_all2 (rel_prod (=) R)` on `(nat × 'a) list`.
Term lift_relation(const Theory& theory, Type type, std::span<const Term> given);
Term lift_predicate(const Theory& theory, Type type, std::span<const Term> given);

/// Variables for the relations on the live parameters of a type, and the types on their other side.
struct Relations {
  Relations(Type type, std::span<const std::size_t> live);

  /// `C ys`: the variant on the other side, at fresh variables.
  Term counterpart(const Variant& variant) const;
  /// A fresh variable for a value on the other side.
  Term other_value(Type type) const;

  std::vector<Type> sources, targets;
  TypeSubstitution to_targets;
  std::vector<Term> variables;
};

/// Fresh predicates on `types`.
std::vector<Term> predicate_variables(const char* stem, std::span<const Type> types);
/// Fresh relations between the types at the same positions.
std::vector<Term> relation_variables(const char* stem, std::span<const Type> lefts, std::span<const Type> rights);
/// What `given` say of the arguments of `C xs` and `C ys`, pair by pair.
std::vector<Term> related_arguments(const Theory& theory, const Term& left, const Term& right,
                                    std::span<const Term> given);

}  // namespace scholium
