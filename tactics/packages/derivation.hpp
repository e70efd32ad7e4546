#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "tactics/logic/conv.hpp"

// Small steps that the definitional packages share.

namespace scholium {

/// A constant defined by the kernel, which no theory knows by name yet.
struct Function {
  /// The free variables of `body` must be among `parameters`.
  static Function define(Name full_name, std::vector<Term> parameters, const Term& body);

  Term constant;
  std::vector<Term> parameters;
  Thm equation;  ///< ⊢ constant parameters = body

  /// `equation` with `arguments` for the last parameters.
  Thm at(std::span<const Term> arguments) const;
  Thm at(const Term& argument) const { return at({&argument, 1}); }
};

/// From ⊢ a = b, ⊢ b = c, …, the equation between the two ends. The links need agree only up to β and η.
Thm calculate(std::initializer_list<Thm> steps);
/// From ⊢ aᵢ = bᵢ, ⊢ f a₁ … aₙ = f b₁ … bₙ.
Thm congruent(const Term& function, std::span<const Thm> arguments);
/// From ⊢ a = b, ⊢ (λvariables. a) = (λvariables. b).
Thm abstract_all(std::span<const Term> variables, Thm equation);
/// The β-normal instance with `values` for `variables`.
Thm instantiate(std::span<const Term> variables, std::span<const Term> values, const Thm& theorem);
/// Nested to the right; ⊢ True if there are none.
Thm conj_intro(std::span<const Thm> parts);
/// The `count` parts of a conjunction that is nested to the right.
std::vector<Thm> conj_parts(Thm conjunction, std::size_t count);
/// From ⊢ φ, ⊢ ∀variables. φ and ⊢ ∃variables. φ.
Thm all_intro_all(std::span<const Term> variables, Thm theorem);
Thm ex_intro_all(std::span<const Term> variables, Thm theorem);
/// From body ⊢ ψ, (∃variables. body) ⊢ ψ.
Thm ex_elim_all(std::span<const Term> variables, Term body, Thm theorem);

/// Rewrites at the top by the first of `equations` that fits.
Conv rewriting_with(std::vector<Thm> equations);

/// Whether one of `parts` occurs in `type`.
bool mentions_any(Type type, std::span<const Type> parts);
/// Some value of `type`.
Term arbitrary(Type type);
/// `stem`, numbered from 1 unless it is the only one of its kind.
std::string numbered(const std::string& stem, std::size_t position, std::size_t count);
/// Fresh locals of `types`, named as by `numbered`.
std::vector<Term> fresh_locals(const std::string& stem, std::span<const Type> types);
/// Plain type variables that occur in none of `taken`.
std::vector<Type> fresh_type_variables(std::size_t count, std::span<const Type> taken);

/// The equation between each two terms at the same position.
std::vector<Term> equate(std::span<const Term> lefts, std::span<const Term> rights);
Substitution replacing(std::span<const Term> variables, std::span<const Term> values);
/// Each instance is β-normal.
std::vector<Term> substitute_all(const Substitution& substitution, std::span<const Term> terms);
bool mentions_any(const Term& term, std::span<const Term> variables);

/// "even_odd": what is defined together is named after all its members.
std::string joint_name(std::span<const Term> variables);

std::vector<Thm> assume_all(std::span<const Term> propositions);
std::vector<Term> conclusions_of(std::span<const Thm> theorems);

template <class Item>
std::vector<Item> joined(std::vector<Item> first, const std::vector<Item>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// `change(item)` for each of `items`.
template <class Items, class Change>
auto mapped(const Items& items, const Change& change) {
  std::vector<std::decay_t<decltype(std::invoke(change, *std::begin(items)))>> results;
  results.reserve(std::size(items));
  for (const auto& item : items) results.push_back(std::invoke(change, item));
  return results;
}

}  // namespace scholium
