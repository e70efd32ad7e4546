#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/classical/tableau/node.hpp"

namespace scholium::tableau {

/// The values of a rule's slots; null where there is none yet.
using Slots = std::span<Node*>;

/// First-order unification up to β and η, by assignment in place, with a trail to undo it.
class Unifier {
 public:
  struct Mark {
    Arena::Mark memory;
    std::size_t trail;
    Serial time;
  };

  /// `start` is later than every level in the problem.
  explicit Unifier(Serial start) : time_(start) {}

  Arena& arena() { return arena_; }
  Node* make_skolem(Node* type);

  /// On failure these two may have assigned something.
  bool unify(Node* a, Node* b);
  /// Unifies a part of a rule with `node`, building no instance where it can avoid that.
  bool unify(Node* pattern, Slots slots, Node* node);
  /// Slots without a value get new variables.
  Node* instantiate(Node* pattern, Slots slots);

  Mark mark() const { return {arena_.mark(), trail_.size(), time_}; }
  /// Also frees all that the arena has given out since.
  void undo(const Mark& mark);
  /// Whether a variable that existed at `mark` has been assigned or restricted since.
  bool has_constrained(const Mark& mark) const;

 private:
  struct Change {
    Node* variable;
    Serial level;
  };

  bool assign(Node* variable, Node* value);
  bool admits(const Node* variable, Node* value);

  Arena arena_;
  std::vector<Change> trail_;
  Serial time_;
};

}  // namespace scholium::tableau
