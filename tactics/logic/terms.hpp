#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kernel/term.hpp"
#include "tactics/logic/variables.hpp"

// Taking terms apart and building them, whatever their constants mean.

namespace scholium {

/// `f a b` as f and [a, b].
struct Spine {
  Term head;
  std::vector<Term> arguments;
};
Spine spine_of(const Term& term);
const Term& head_of(const Term& term);
std::size_t argument_count(const Term& term);
/// Whether `term` is `constant` applied to exactly `count` arguments.
bool is_call(const Term& term, Constant constant, std::size_t count);

Term apply_all(Term function, std::span<const Term> arguments);
/// `constant` applied to `arguments`, at the instance of its type that they determine.
Term call(Constant constant, std::span<const Term> arguments);
Term call(Constant constant, std::initializer_list<Term> arguments);
Term lambda_all(std::span<const Term> variables, Term body);

Type function_type(std::span<const Type> domains, Type range);
/// The a, b of `a ⇒ b ⇒ c`, and its c.
std::vector<Type> argument_types(Type type);
Type result_type(Type type);
std::vector<Type> types_of(std::span<const Term> terms);

/// A function applied to a fresh local, which takes the binder's name if there is one.
struct Opened {
  Term variable;
  Term body;
};
Opened open_fresh(const Term& function, Name fallback_name = "x");

Term beta_normal(const Term& term);
/// `function` applied to arguments, β-normal if they all are.
Term beta_apply(const Term& function, const Term& argument);
Term beta_apply(const Term& function, std::span<const Term> arguments);
/// `λx. f x` as f, at the top only.
Term eta_contract(const Term& term);
/// No β-redex and no η-redex anywhere.
Term eta_normal(const Term& term);
/// Equality up to β and η.
bool convertible(const Term& a, const Term& b);
/// Whether the body of `abstraction` mentions its bound variable.
bool uses_bound_variable(const Term& abstraction);

/// Rebuilds `term` from the top down. Where `change` returns a term, that stands in for the subterm and is
/// not visited. Binders are opened with fresh locals, and a shared subterm is visited once.
Term replace(const Term& term, const std::function<std::optional<Term>(const Term&)>& change);
/// `term` with `replacement` for every occurrence of `old`.
Term replace(const Term& term, const Term& old, const Term& replacement);

/// Whether `test` holds of a subterm. Those under a binder are shown with loose indices; a shared one once.
bool any_subterm(const Term& term, const std::function<bool(const Term&)>& test);
bool occurs_in(const Term& part, const Term& whole);
/// In order of first occurrence.
std::vector<Constant> constants_in(const Term& term);

/// `name`, or the first of `name`a, `name`b, … that is not taken.
Name variant_name(Name name, const std::function<bool(Name)>& is_taken);

}  // namespace scholium
