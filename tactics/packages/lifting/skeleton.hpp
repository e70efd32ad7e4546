#pragma once

#include <cstddef>
#include <cstdint>

#include "tactics/theory/theory.hpp"
#include "tactics/unify/assignment.hpp"

namespace scholium {

/// What is known of the relation between a term and its counterpart.
enum class Sense : std::int8_t {
  Implied = -1,  ///< A proposition that implies its counterpart.
  Equal = 0,     ///< A proposition that is equivalent to it.
  Implying = 1,  ///< A proposition that follows from it.
  Open = 2,
};

/// Relates a term to one of the same shape, with an unknown for each constant and free variable. For `f (λx. g x)`:
///
///     ⟦Rel ((?A ===> ?B) ===> ?C) ?f f; Rel (?A ===> ?B) ?g g⟧ ⟹ Rel ?C (?f (λx. ?g x)) (f (λx. g x))
struct Skeleton {
  Assignment assignment;
  Thm rule;
  std::size_t leaves;  ///< The number of its premises.
};

Skeleton skeleton_of(const Theory& theory, const Assignment& assignment, const Term& term, Sense sense);

}  // namespace scholium
