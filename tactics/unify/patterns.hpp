#pragma once

#include <span>

#include "tactics/logic/terms.hpp"
#include "tactics/unify/assignment.hpp"

// The part of unification that needs no search. Terms given to it are up to date with the assignment.

namespace scholium {

/// Whether the unknown at the head is applied only to distinct locals that it cannot otherwise mention.
bool is_pattern(const Assignment& assignment, const Spine& flexible);

/// Assigns `unknown` so that `unknown locals = value`. Unknowns within the value lose sight of what `unknown` cannot
/// see. False if it occurs in the value, or a local would escape; `assignment` may then have grown.
bool assign_pattern(Assignment& assignment, const Term& unknown, std::span<const Term> locals, const Term& value);

/// Assigns `unknown` so that it ignores the arguments at which `keep` is false.
void drop_arguments(Assignment& assignment, const Term& unknown, const std::vector<bool>& keep);

}  // namespace scholium
