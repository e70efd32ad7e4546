#pragma once

#include <span>
#include <vector>

#include "tactics/packages/function/calls.hpp"
#include "tactics/packages/function/functional.hpp"

// Functions are defined as the `recursion_solution` of their functional, whether they terminate or not. Their
// equations, and induction along their calls, hold on the domain from which every chain of calls ends.

namespace scholium {

/// Equations with their recursive calls.
struct Scheme {
  Scheme(const Theory& theory, EquationSystem equations);

  /// ⋀P x. ⟦⋀variables. ⟦guards; x = pattern⟧ ⟹ P; …⟧ ⟹ P
  Term completeness() const;
  /// ⊢ goal, from the theorem of that and guards ⊢ goal[pattern/x] for each equation.
  Thm by_patterns(const Thm& complete, const Term& x, const Term& goal, std::span<const Thm> instances) const;
  /// The packed argument of a call.
  Term argument(const Call& call) const { return packing.argument(call.function, call.arguments); }

  EquationSystem system;
  Packing packing;
  std::vector<Term> others;             ///< The counterparts of the functions in `dependences`.
  std::vector<Dependence> dependences;  ///< For each equation.
};

struct Solution {
  Theory theory;
  Scheme scheme;  ///< With the new constants for its functions.
  Term step;      ///< The functional, as a constant.
  Term recursion;
  std::vector<Thm> steps;        ///< guards ⊢ step recursion pattern = right, packed, for each equation.
  std::vector<Thm> definitions;  ///< For each function.
};

/// Defines the scheme's functions. The constants that this needs besides are concealed under `name`.
Solution define_solution(const Theory& theory, Name name, Scheme scheme, const Functional& functional);

/// A relation that holds from each call to its caller.
struct CallRelation {
  Thm domain;                ///< ⊢ D = accp R
  std::vector<Thm> related;  ///< guards, context ⊢ R call pattern, for each call of each equation in turn.
};

/// What is known of the functions on their domain D. Once that is everything, the premises about it go.
struct FunctionRules {
  /// For each equation: ⋀variables. ⟦D pattern; guards⟧ ⟹ f arguments = right
  std::vector<Thm> simps;
  /// For each function: ⋀a0 a1 P Q. ⟦D (a0, a1); ⋀variables. ⟦D pattern; guards; hypotheses⟧ ⟹ P arguments; …⟧ ⟹ P a0
  /// a1
  std::vector<Thm> inducts;
};

/// `complete` is the theorem of the scheme's `completeness`.
FunctionRules derive_partial_rules(const Solution& solution, const Thm& complete, const CallRelation& relation);

}  // namespace scholium
