#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "tactics/packages/datatype/relator_table.hpp"
#include "tactics/simp/simpset.hpp"

// What follows for a relator from its equations alone, without induction. The theory must know those.

namespace scholium {

/// From ⊢ rel R (C xs) y, what `conclude` makes of ⊢ y = C ys and of the relation between each x and its y.
Thm invert_relator(const Theory& theory, const Thm& related,
                   const std::function<Thm(const Thm& is_variant, const std::vector<Thm>& conditions)>& conclude);
/// Proves `goal`, which is `rel R (C xs) (C ys)`, if `prove` shows the condition on the argument at each position.
Thm introduce_relator(const Theory& theory, const Term& goal,
                      const std::function<Thm(std::size_t position, const Term& condition)>& prove);
/// From ⊢ pred P (C xs), the condition on each argument.
std::vector<Thm> invert_predicator(const Theory& theory, const Thm& holds);

/// In the form of `export_rule`.
struct ConstructorRules {
  std::vector<Thm> intros;       ///< ⟦R x y; list_all2 R xs ys⟧ ⟹ list_all2 R (x # xs) (y # ys)
  std::vector<Thm> inject;       ///< The same as an equation.
  std::vector<Thm> distinct;     ///< ¬ list_all2 R [] (y # ys)
  std::vector<Thm> pred_inject;  ///< list_all P (x # xs) = (P x ∧ list_all P xs)
  Thm cases;                     ///< ⟦list_all2 R a b; ⟦a = []; b = []⟧ ⟹ thesis; …⟧ ⟹ thesis
};
ConstructorRules derive_constructor_rules(const Theory& theory, const Member& member);

/// ⊢ list_all2 R a b = ((a = []) = (b = []) ∧ (a ≠ [] ⟶ b ≠ [] ⟶ R (hd a) (hd b) ∧ list_all2 R (tl a) (tl b)))
///
/// Of the member's value, `tests` say that it is each variant, if there are several, and `rebuilt` make it from its
/// selectors. `simpset` evaluates them all, and the relator, at constructors.
Thm relator_by_selectors(const Theory& theory, const Member& member, std::span<const Term> tests,
                         std::span<const Term> rebuilt, const Simpset& simpset);

}  // namespace scholium
