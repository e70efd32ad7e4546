#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "tactics/arith/omega.hpp"

// Constraints on types other than nat and int, whose variables range over the rationals. Once those are eliminated,
// what remains speaks of natural numbers alone, which `of_nat` has brought in, and the Omega test takes over:
//
//     of_nat m < x,  2 * x ≤ of_nat n     leave     2 * m + 1 ≤ n
//
// Nothing here is trusted or knows of terms.

namespace scholium {

using Fraction = mpq_class;

/// Values for the variables of all types.
struct Valuation {
  Model integers;
  std::map<VariableId, Fraction> fractions = {};

  Fraction value(VariableId variable) const;
  Fraction value(const LinearForm& form) const;
  bool satisfies(const Constraint& constraint) const;
};

class Projection {
 public:
  /// A constraint on integers, which follows from the combination.
  struct Shadow {
    Constraint constraint;
    Combination source;
  };

  /// Of those constraints that are dense. Nothing if it would take too many.
  static std::optional<Projection> of(std::span<const Constraint* const> constraints,
                                      const std::function<bool(VariableId)>& is_dense);

  const std::vector<Shadow>& shadows() const { return shadows_; }
  /// From a model of the shadows, one of the constraints.
  Valuation extend(Model integers) const;

 private:
  class Eliminator;
  struct Step {
    VariableId variable;
    std::vector<Constraint> bounds;
  };

  std::vector<Shadow> shadows_;
  std::vector<Step> steps_;
};

}  // namespace scholium
