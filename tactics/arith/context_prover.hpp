#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "tactics/arith/formula.hpp"
#include "tactics/logic/conv.hpp"

namespace scholium {

/// Linear arithmetic as the simplifier wants it: many small questions, most without an answer, under the same
/// assumptions. Of those it uses the comparisons and their negations, and for each question only the ones that
/// share variables with it, directly or through others.
class ContextProver {
 public:
  ContextProver(FormulaReader& reader, std::span<const Thm> assumptions);

  /// Rewrites a comparison to True or False.
  Rewritten decide(const Term& comparison);
  /// Rewrites `a ≤ b` or `¬ a < b` to `a = b`, where the converse is assumed.
  Rewritten by_antisymmetry(const Term& literal);
  /// Tries harder than `decide`, and splits disequalities. It proves anything if the assumptions are contradictory.
  std::optional<Thm> prove(const Term& proposition);

 private:
  struct Premise {
    Thm theorem;
    const Formula* formula;
    bool is_disequality;
  };
  enum class Effort : bool { Light, Full };

  /// ⊢ False from the assumptions and `claim`.
  std::optional<Thm> refute(const Term& claim, Effort effort);
  std::optional<Thm> refute(std::span<const Premise* const> premises, const Formula* claim, Effort effort);
  std::vector<const Premise*> related_to(const Formula& claim, Effort effort);
  const std::optional<Thm>& contradiction();
  bool is_worth_trying(const Term& proposition) const;

  FormulaReader& reader_;
  std::vector<Premise> premises_;
  TermSet satisfiable_;  ///< Claims that no effort can refute.
  bool is_consistency_known_ = false;
  std::optional<Thm> contradiction_;
};

}  // namespace scholium
