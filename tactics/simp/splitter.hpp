#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/theory/facts.hpp"

// Case splitting by rules such as `P (if Q then x else y) = ((Q ⟶ P x) ∧ (¬ Q ⟶ P y))`.

namespace scholium {

/// The rules of one simpset. It is copied in constant time. Of several possible splits, that of the oldest rule
/// is taken, and then the outermost.
class Splitter {
 public:
  struct Rule {
    Thm thm;
    std::size_t age;
  };

  /// A `ProofError` if `rule` is no split rule.
  static void check(const Thm& rule);
  void add(const Thm& rule);
  void remove(const Thm& rule);

  /// One split in a proposition. A term with bound variables is split just inside the innermost of their
  /// binders.
  Rewritten split_conclusion(const Term& proposition) const;
  /// One split in the first assumption of the first goal that allows any, with a goal for each case.
  std::optional<State> split_assumption(const State& state) const;

  /// Whether `term` has a constant that a rule splits.
  bool has_cases_in(const Term& term) const;

  using Rules = Map<Name, std::vector<Rule>>;  ///< By the constant that they split.

 private:
  Rules for_conclusions_;
  Rules for_assumptions_;
  std::size_t next_age_ = 0;
};

/// `split`: once, in the first goal.
Tactic split(std::span<const Fact> rules);

}  // namespace scholium
