#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/unify/assignment.hpp"

namespace scholium {

/// One statement as a property of the subjects of an induction, which is what the rule's ?P becomes:
///
///     λx…. ⋀generalised. ⟦x = subject; …; premises⟧ ⟹ conclusion
///
/// There is an equation for each subject that the user gave and that is no variable.
class Motive {
 public:
  struct Argument {
    Term subject;
    bool by_equation;
  };

  /// Each of `premises` is proved from the goal's assumptions or from chained facts.
  Motive(std::vector<Argument> arguments, std::vector<Term> generalised, std::vector<Thm> premises, Term conclusion);

  /// The body, with `variables` for the subjects. Unknowns are raised over what it binds.
  Term body(std::span<const Term> variables, Assignment& assignment) const;
  /// From the property of the subjects, the conclusion.
  Thm conclude(Thm property, Resolver& resolve) const;
  std::size_t equation_count() const;
  /// Whether `variable` may stay free in the property, as a part of a subject.
  bool keeps(const Term& variable) const;

 private:
  std::vector<Argument> arguments_;
  std::vector<Term> generalised_;
  std::vector<Thm> premises_;
  Term conclusion_;
};

}  // namespace scholium
