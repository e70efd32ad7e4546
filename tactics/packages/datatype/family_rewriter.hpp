#pragma once

#include <functional>
#include <span>
#include <vector>

#include "tactics/packages/datatype/family.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/message.hpp"

namespace scholium {

/// A law does not follow by rewriting, as when a type that the family holds lacks it.
class UnprovedLaw : public ProofError {
 public:
  explicit UnprovedLaw(const Term& goal) : ProofError(Message("failed to prove ", goal)) {}
};

/// Proves equations about the map and set functions, the relators and the predicators of a family.
///
/// It first rewrites with the equations at constructors and with the induction hypotheses, and only then with the laws
/// of the types that the family holds. Those could hide a hypothesis: `t list` is both a member and a list.
class FamilyRewriter {
 public:
  /// With the equations and laws that `theory` has.
  FamilyRewriter(const Theory& theory, const FreeFamily& family);

  void add_equations(std::span<const Thm> equations);
  void add_laws(std::span<const Thm> laws);

  /// Throws `UnprovedLaw`, as `by_induction` does.
  Thm prove(const Term& goal, const Hypotheses& hypotheses = {}) const;
  /// ⊢ law(member), for each member.
  std::vector<Thm> by_induction(const std::function<Term(const Member&)>& law) const;

 private:
  const FreeFamily& family_;
  Simpset equations_;
  Simpset laws_;  ///< The equations too.
};

/// The type operators in the members and in the arguments of their constructors, each once.
std::vector<TypeOp> operators_within(const Family& family);
/// The library's facts of that name, or none if the theory does not reach them.
std::vector<Thm> library_theorems_if_any(const Theory& theory, Name name);

}  // namespace scholium
