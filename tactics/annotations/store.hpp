#pragma once

#include <optional>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// An annotation constant, and under which precondition its function adheres to it.
struct StoredAnnotation {
  Name origin;    ///< The lemma or the annotations that it comes from.
  Thm adherence;  ///< `⟦premises⟧ ⟹ ⦃P⦄ f ?x ⊑ A ?x`

  const Term& precondition() const;
  const Term& program() const;
  const Term& annotation() const;
  Constant constant() const;
  Name name() const;
};

[[nodiscard]] Theory store_annotation(const Theory& theory, const StoredAnnotation& annotation);

/// A stored annotation that may be about a given program, which is a call of its function or else that function's body.
struct AnnotationCandidate {
  StoredAnnotation stored;
  std::optional<Thm> unfolding;  ///< `f ?x = body`, in the second case, with the variables of `stored`.
};
/// Oldest first.
std::vector<AnnotationCandidate> annotations_for(const Theory& theory, const Term& program);
std::vector<StoredAnnotation> annotations_of(const Theory& theory, Constant function);
std::optional<StoredAnnotation> find_annotation(const Theory& theory, Constant annotation);

/// The constants that head the conjuncts worth storing; with none, all conjuncts are.
std::vector<Constant> worthy_heads(const Theory& theory);
[[nodiscard]] Theory add_worthy_head(const Theory& theory, Constant head);

}  // namespace scholium
