#pragma once

#include <optional>
#include <span>

#include "tactics/classical/tableau/proof.hpp"

namespace scholium::tableau {

/// An immutable list of formulas; null is the empty one.
struct Link {
  Formula* formula;
  const Link* next;
};
inline const Link* prepend(Arena& arena, Formula* formula, const Link* rest) { return arena.make(Link{formula, rest}); }
const Link* concatenate(Arena& arena, const Link* front, const Link* back);

/// The formulas that one step has added. Those of the newest layer are looked at first, so that the search
/// follows up a step before it turns to anything else.
struct Layer {
  const Link* fresh = nullptr;     ///< Not yet looked at.
  const Link* deferred = nullptr;  ///< Waiting for an unsafe rule, in order of priority.
  const Layer* below = nullptr;
};

/// An open branch of the tableau: a value whose lists live in an arena.
struct Branch {
  Layer top;
  const Link* literals = nullptr;     ///< What no rule will be applied to.
  int allowance = 0;                  ///< How many more unsafe steps it may take.
  const Step** refutation = nullptr;  ///< Where to record its next step.

  void push_layer(Arena& arena) { top = {.below = arena.make(top)}; }
  /// Merges the top layer, which has nothing fresh, into the one below.
  void pop_layer(Arena& arena);
  /// Adds to the top layer those of `formulas` that say anything.
  void add(Arena& arena, std::span<Formula> formulas);

  template <class Visit>
  void for_each(const Visit& visit) const {
    const auto visit_all = [&](const Link* link) {
      for (; link != nullptr; link = link->next) visit(*link->formula);
    };
    visit_all(literals);
    for (const Layer* layer = &top; layer != nullptr; layer = layer->below) {
      visit_all(layer->fresh);
      visit_all(layer->deferred);
    }
  }
};

/// `¬ P` as an assumption becomes P, denied.
Formula make_formula(Arena& arena, Node* proposition, Sign sign);

/// If `equation` defines a Skolem constant or a fixed variable, the branch without that. The formulas that
/// change are fresh again.
std::optional<Branch> substitute_equation(Arena& arena, Formula& equation, const Branch& branch);

}  // namespace scholium::tableau
