#pragma once

#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// What a term must satisfy to be lifted, `R f f`, as the user is asked for it:
///
///     ((=) ===> eq_onp distinct ===> eq_onp distinct) remove1 remove1
///     ⋀a list. distinct list ⟹ distinct (remove1 a list)
class Respect {
 public:
  Respect(const Theory& theory, const Term& relation, const Term& term);

  const Term& readable() const { return readable_; }
  /// ⊢ R f f, from the theorem of `readable`.
  Thm proved_by(const Thm& theorem) const;

 private:
  Thm unfolding_;  ///< ⊢ R f f = rule, whose `⋀` may stand between its premises.
  Term readable_;
};

}  // namespace scholium
