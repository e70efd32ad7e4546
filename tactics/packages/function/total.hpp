#pragma once

#include <cstddef>
#include <vector>

#include "tactics/packages/function/solution.hpp"

namespace scholium {

/// The rules without their premises about the domain, from ⊢ ∀x. D x.
FunctionRules without_domain(const FunctionRules& partial, const Thm& terminates);

/// ⟦⋀variables. ⟦guards; x = (patterns)⟧ ⟹ P; …⟧ ⟹ P, for one function of a scheme, from its completeness.
Thm prove_function_cases(const Theory& theory, const Scheme& scheme, const Thm& complete, std::size_t function);

/// From total rules, for one of their functions:
///
///     ⟦f x xa = y; ⋀variables. ⟦x = pattern; xa = pattern; guards; y = right⟧ ⟹ P; …⟧ ⟹ P
///
/// For a predicate, the same follow for `f x xa` and for `¬ f x xa`.
std::vector<Thm> prove_eliminations(const FunctionRules& total, std::size_t function);

}  // namespace scholium
