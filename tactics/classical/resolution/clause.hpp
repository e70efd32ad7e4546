#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "kernel/thm.hpp"
#include "tactics/classical/resolution/terms.hpp"

namespace scholium::resolution {

/// An equation or its negation. A predicate p is the equation `p = True`.
struct Literal {
  Tree left;
  Tree right;
  bool is_positive;

  Literal flipped() const { return {right, left, is_positive}; }
  bool operator==(const Literal&) const = default;
};

/// A disjunction of literals, and where it comes from. As a theorem, it derives False from their opposites.
struct Clause {
  /// An instance of an earlier clause.
  struct Parent {
    const Clause* clause = nullptr;
    Values values;
  };

  std::vector<Literal> literals;
  std::vector<Tree> variables;  ///< By index; some may no longer occur.

  /// Unless it is given, it is `main` without repeats or literals `t ≠ t`. If there is a `side`, then first its
  /// literal `equation` has rewritten all of `main`, and its other literals have been added.
  Parent main = {};
  Parent side = {};
  std::size_t equation = 0;
  bool is_flipped = false;
  mutable std::optional<Thm> theorem = std::nullopt;

  bool is_tautology() const;
  std::size_t weight() const;
};

/// Fills in the literals of a clause from its parents.
void derive_literals(Clause& clause, Bank& bank);
/// What a clause's theorem assumes for one of its literals.
Term opposite(const Literal& literal, Bank& bank);
const Thm& theorem_of(const Clause& clause, Bank& bank);

bool subsumes(const Clause& general, const Clause& special);

}  // namespace scholium::resolution
