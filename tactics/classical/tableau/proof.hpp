#pragma once

#include <algorithm>
#include <span>

#include "tactics/classical/tableau/rules.hpp"
#include "tactics/classical/tableau/unifier.hpp"

// A closed tableau, and the theorem that it stands for.

namespace scholium::tableau {

struct Formula {
  Node* atom = nullptr;
  Sign sign = Sign::Holds;
  bool is_reusable = false;  ///< Whether it stays on the branch after an unsafe rule has been applied to it.
  bool is_used = false;      ///< Whether a closed branch depends on it.
  Formula* parent = nullptr;

  /// If it is its parent with an equation substituted: `context` applied to one side gives the parent's atom,
  /// and to the other this one.
  struct Rewrite {
    Formula* equation = nullptr;
    Node* context = nullptr;
    bool is_reversed = false;
  } rewrite = {};
};

struct Step;

/// What one premise of a rule adds to a branch, and how that branch was closed.
struct Case {
  std::span<Formula> formulas;  ///< One for each assumption of the premise, and one for its conclusion.
  const Step* refutation = nullptr;

  /// If not, its refutation makes the rule and the other cases needless.
  bool is_used() const { return std::ranges::any_of(formulas, &Formula::is_used); }
};

/// A rule applied to `principal`, or else a clash between that and `opposite`.
struct Step {
  Formula* principal;
  Formula* opposite = nullptr;
  const Rule* rule = nullptr;
  Slots slots = {};
  std::span<Case> cases = {};
};

/// Derives False from the formulas with which the tableau began. Unification does not check every type, so
/// this may end in a `KernelError` or a `ProofError`.
Thm replay(const Step& step, Readback& readback);

}  // namespace scholium::tableau
