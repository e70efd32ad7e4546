#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "tactics/arith/omega.hpp"

namespace scholium {

/// How each constraint of a search follows from earlier ones. Steps are numbered from the given constraints
/// on. They record no forms, so they stay valid when the search changes variables.
class Derivation {
 public:
  using Step = std::size_t;

  explicit Derivation(std::span<const Constraint* const> given) : given_(given) {}

  /// a·first + b·second
  Step sum(const Integer& a, Step first, const Integer& b, Step second);
  /// The constraint divided by its content.
  Step quotient(Step dividend, const Integer& content, bool rounds);
  /// f = 0, from f ≥ 0 and -f ≥ 0.
  Step equation(Step nonnegative, Step nonpositive);

  /// In the variables of the given constraints.
  LinearForm form_of(Step step) const;
  /// For a step whose form is a negative constant.
  LinearProof certify(Step contradiction) const;

 private:
  enum class Kind : std::uint8_t { Sum, Quotient, Cut, Equation };
  struct Inference {
    Kind kind;
    Step first, second;
    Integer a, b;
  };
  class Flattener;

  Step record(Inference inference);
  bool is_given(Step step) const { return step < given_.size(); }
  const Inference& inference(Step step) const { return inferences_[step - given_.size()]; }

  std::span<const Constraint* const> given_;
  std::vector<Inference> inferences_;
};

}  // namespace scholium
