#pragma once

#include <functional>
#include <optional>
#include <span>

#include "kernel/thm.hpp"

// Equational reasoning.

namespace scholium {

/// ⊢ t = t', or nothing where t stays as it is; unchanged parts of a term then cost no inference.
using Rewritten = std::optional<Thm>;
using Conv = std::function<Rewritten(const Term&)>;

inline const Term& lhs(const Thm& equation) { return equation.conclusion().left(); }
inline const Term& rhs(const Thm& equation) { return equation.conclusion().right(); }
/// What `term` has become.
inline const Term& result_of(const Term& term, const Rewritten& step) { return step ? rhs(*step) : term; }
inline Thm or_refl(const Term& term, const Rewritten& step) { return step ? *step : Thm::refl(term); }

Rewritten chain(const Rewritten& first, const Rewritten& second);
/// From ⊢ x = y, ⊢ f x = f y.
Thm cong_argument(const Term& function, const Thm& equation);
/// From ⊢ f = g, ⊢ f x = g x.
Thm cong_function(const Thm& equation, const Term& argument);
/// Rewrites the application `term` by what became of its two parts.
Rewritten cong(const Term& term, const Rewritten& function, const Rewritten& argument);
/// Rewrites `op a b` by what became of a and b.
Rewritten cong_binary(const Term& term, const Rewritten& left, const Rewritten& right);
/// Rewrites an abstraction by what `conv` makes of its body, opened with a fresh local.
Rewritten under_binder(const Term& abstraction, const Conv& conv);
/// Applies `conv` to the immediate subterms.
Rewritten on_subterms(const Term& term, const Conv& conv);
/// Applies `conv` everywhere, innermost first, and again to what it produces.
Rewritten bottom_up(const Term& term, const Conv& conv);

/// From ⊢ φ and ⊢ φ = ψ, ⊢ ψ.
Thm rewrite_by(const Thm& theorem, const Rewritten& step);
/// From ⊢ a = b and ⊢ b = c, ⊢ a = c.
Thm rewrite_rhs(const Thm& equation, const Rewritten& step);

/// To β-normal form.
Rewritten beta_conv(const Term& term);
/// Until the head is not a redex.
Rewritten head_beta_conv(const Term& term);
/// `λx. f x` to f, at the top only.
Rewritten eta_conv(const Term& term);
/// To βη-normal form.
Rewritten eta_normal_conv(const Term& term);
/// ⊢ f = (λx. f x)
Thm eta_expansion(const Term& function, Name hint = "x");

/// ⊢ a = b for terms that are equal up to β and η, at the cost of the parts in which they differ.
/// Throws `ProofError` for any others.
Rewritten prove_convertible(const Term& a, const Term& b);
/// `theorem` with the conclusion `target`, which must be equal to its own up to β and η.
Thm coerce(const Thm& theorem, const Term& target);
/// The same, and with the binder names of `target` too.
Thm restate(const Thm& theorem, const Term& target);
/// With a β-normal conclusion.
Thm beta_normal(const Thm& theorem);

/// From ⊢ c = (λx y. t), ⊢ c a b = t[a/x, b/y], β-normal.
Thm apply_definition(const Thm& definition, std::span<const Term> arguments);

}  // namespace scholium
