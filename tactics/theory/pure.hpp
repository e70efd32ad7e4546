#pragma once

#include "tactics/theory/theory.hpp"

namespace scholium {

/// The finished theory "Pure", which the first theory file imports. It is made once.
///
/// Types: bool, fun, ind. Constants: eq, Eps, True, False, Not, conj, disj, implies, All, Ex, and the
/// concealed rule.imp (⟹) and rule.all (⋀). Facts, as Isabelle states them: refl, sym, trans, subst, ext,
/// TrueI, FalseE, conjI, conjunct1, conjunct2, disjI1, disjI2, disjE, impI, mp, allI, spec, exI, exE, notI,
/// notE, iffI, iffD1, ccontr, someI, atomize_imp, atomize_all, and the axiom of infinity as infinity_ax.
const Theory& pure_theory();

}  // namespace scholium
