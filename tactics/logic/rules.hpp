#pragma once

#include <functional>
#include <optional>
#include <span>

#include "tactics/logic/sorts.hpp"

// Natural deduction, derived from the kernel's rules. Each costs a constant number of inferences.
// Those that join two theorems accept terms that agree up to β and η.

namespace scholium {

/// ⊢ True
const Thm& truth();
/// Between ⊢ p and ⊢ p = True.
Thm eq_true_intro(const Thm& theorem);
Thm eq_true_elim(const Thm& equation);
/// Between ⊢ ¬ p and ⊢ p = False.
Thm eq_false_intro(const Thm& negation);
Thm eq_false_elim(const Thm& equation);

/// From ⊢ p ⟹ q or ⊢ p ⟶ q, and ⊢ p, ⊢ q.
Thm modus_ponens(const Thm& implication, const Thm& premise);
Thm modus_ponens(Thm implication, std::span<const Thm> premises);
/// From Γ ⊢ q, Γ − p ⊢ p ⟹ q.
Thm discharge(const Term& premise, const Thm& theorem);
Thm discharge(std::span<const Term> premises, Thm theorem);
/// From Γ ⊢ q, Γ − p ⊢ p ⟶ q.
Thm imp_intro(const Term& premise, const Thm& theorem);
/// From Γ ⊢ p ⟹ q or Γ ⊢ p ⟶ q, Γ, p ⊢ q.
Thm undischarge(const Thm& implication);
Thm undischarge(Thm implication, std::size_t count);

/// From ⊢ ⋀x. P x or ⊢ ∀x. P x, ⊢ P t, β-normal if the inputs are.
Thm specialize(const Thm& universal, const Term& term);
Thm specialize(Thm universal, std::span<const Term> terms);
/// From ⊢ P x, ⊢ ⋀x. P x.
Thm generalize(const Term& variable, const Thm& theorem);
Thm generalize(std::span<const Term> variables, Thm theorem);
/// From ⊢ P x, ⊢ ∀x. P x.
Thm all_intro(const Term& variable, const Thm& theorem);

Thm conj_intro(const Thm& left, const Thm& right);
Thm conj_left(const Thm& conjunction);
Thm conj_right(const Thm& conjunction);
Thm disj_intro_left(const Thm& left, const Term& right);
Thm disj_intro_right(const Term& left, const Thm& right);
/// From ⊢ p ∨ q, p ⊢ r and q ⊢ r, ⊢ r.
Thm disj_elim(const Thm& disjunction, const Thm& from_left, const Thm& from_right);
/// From ⊢ P t, the theorem `existential`, which is ∃x. P x.
Thm ex_intro(const Term& existential, const Term& witness, const Thm& theorem);
/// From ⊢ ∃x. P x and P v ⊢ r, with `P v` β-normal and v free nowhere else, ⊢ r.
Thm ex_elim(const Thm& existential, const Term& variable, const Thm& theorem);
/// From ⊢ ∃x. P x, ⊢ P (Eps P).
Thm ex_choose(const Thm& existential);

/// From Γ ⊢ False, Γ − p ⊢ ¬ p.
Thm not_intro(const Term& proposition, const Thm& falsity);
/// From ⊢ ¬ p and ⊢ p, ⊢ False.
Thm not_elim(const Thm& negation, const Thm& theorem);
/// From ⊢ False, anything.
Thm false_elim(const Thm& falsity, const Term& proposition);
/// ⊢ p ∨ ¬ p
Thm excluded_middle(const Term& proposition);
/// From Γ ⊢ False, Γ − ¬ p ⊢ p.
Thm by_contradiction(const Term& proposition, const Thm& falsity);
/// From p ⊢ q and q ⊢ p, ⊢ p = q.
Thm iff_intro(const Thm& forwards, const Thm& backwards);
/// From ⊢ f x = g x, with x free nowhere else, ⊢ f = g. The sides may be β-reduced: then ⊢ (λx. l) = (λx. r),
/// η-contracted where it can be.
Thm extensionality(const Term& variable, const Thm& equation);

/// `⋀` and `⟹` as `∀` and `⟶`, along the spine and in premises; nothing if there is none.
std::optional<Thm> atomize_conv(const Term& rule);

/// The instance, with β-normal conclusion and hypotheses.
Thm instantiate(const Substitution& substitution, const Thm& theorem);

/// The form in which facts are stored: each `⋀` along the spine becomes a schematic variable.
Thm as_rule(const Thm& theorem);
/// `as_rule`, after making schematic every variable and type variable that is not fixed, that no assumption
/// mentions, and that the two tests, if given, do not keep. Variables of one name get distinct ones.
Thm export_rule(const Thm& theorem, const std::function<bool(const Term&)>& keeps = {},
                const std::function<bool(Type)>& keeps_type = {});

}  // namespace scholium
