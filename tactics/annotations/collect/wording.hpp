#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/annotations/collect/names.hpp"
#include "tactics/annotations/collect/track.hpp"

namespace scholium::collection {

/// Puts what the tracks know at a point into words: the assertion that is stored there.
///
/// | The tracks know                                  | It says                      |
/// | the precondition W that `wp` computed            | W                            |
/// | that too, and a stronger one that was written    | that one, and W's plain part |
/// | A in the case c, and B in the case ¬ c           | (c ⟶ A) ∧ (¬ c ⟶ B)          |
/// | A in all cases                                   | A                            |
/// | A x, for an x that the function has no name for  | ∃x. A x                      |
class Wording {
 public:
  /// With `kept`, only the conjuncts that these head are stored.
  Wording(const Library& library, std::vector<Constant> kept);

  struct Assertion {
    Term predicate;
    Thm holds;         ///< Of the predicate applied to the state.
    bool was_written;  ///< Whether it says more than the precondition of the next statement.
  };
  Assertion assertion(const Tracks& tracks, const Term& state, const Scope& scope, const Term& statement);

 private:
  bool is_trivial(const Term& formula, const Term& state);
  std::vector<Thm> conjuncts(const Thm& fact, const Term& state);
  std::vector<Thm> in_this_arm(const Knowledge& knowledge, const Thm& fact);
  void on_this_path(const Knowledge& knowledge, const Thm& fact, std::vector<Thm>& found);
  std::vector<Thm> choose(const Knowledge& knowledge, bool& was_written);
  bool has_plain_witness(const Term& formula, std::span<const Term> variables, const std::vector<Thm>& known) const;
  std::vector<Thm> quantify_hidden(const Knowledge& knowledge, const std::vector<Thm>& facts, const Scope& scope);

  const Library& library_;
  std::vector<Constant> kept_;
  Simpset simpset_;
  std::unordered_map<Term, bool> trivial_;
};

}  // namespace scholium::collection
