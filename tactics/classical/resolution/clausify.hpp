#pragma once

#include <span>
#include <vector>

#include "tactics/classical/resolution/clause.hpp"

namespace scholium::resolution {

/// The clauses of `facts`, which have no schematic type variable; a `ProofError` if there are too many.
///
/// `rules` take formulas apart: together, those whose conclusions match a formula cover every way in which it
/// can hold. Whatever is not first-order becomes a new symbol applied to its variables: an abstraction or a
/// formula within a term, with clauses that define it, and a choice term, which serves as a Skolem function.
std::vector<Clause> clausify(std::span<const Thm> facts, std::span<const Thm> rules, Bank& bank);

}  // namespace scholium::resolution
