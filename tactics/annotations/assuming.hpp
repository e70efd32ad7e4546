#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/annotations/vocabulary.hpp"
#include "tactics/hoare/steps.hpp"

// How any judgement assumes the assertions of an annotation, given the one fact that it `looks_at_runs`.
//
// The goal   J P f   becomes   J P (assumingA F).   That is taken apart by the judgement's ordinary rules:
//
//     J ?P (assumingA (doA x ← F; G x odA))   becomes   J ?P (do x ← assumingA F; assumingA (G x) od)
//     J ?P (assumingA (⦃K⦄ m))                becomes   J ?W m,   and ?P is then ?W without what K supplies.

namespace scholium {

class Assuming {
 public:
  explicit Assuming(const Theory& theory);

  /// Whether the theory has that fact for the judgement.
  bool covers(const Judgement& judgement) const;
  /// The annotation in the program of `judgement`, if that is `assumingA F`.
  const Term* annotation_in(const Judgement& judgement) const;

  /// Goes from the first goal's program to its annotation, by `⊢ ⦃P⦄ f ⊑ F`.
  std::optional<State> begin(const Focus& focus, const Thm& adherence) const;
  /// Makes assumptions of those conjuncts of the precondition that ignore the state.
  State assume_pure_conjuncts(Focus focus, const Assertions& assertions) const;
  /// For an annotation that starts with an assertion: two goals, the judgement without it and the link.
  std::optional<State> use_assertion(const Focus& focus) const;
  /// For a construct: the same construct, around parts that assume their assertions.
  std::optional<State> open_construct(const Focus& focus, const WpOptions& options) const;
  /// Gives up the assertions, by `⊢ dropA F = f`.
  std::optional<State> drop(const Focus& focus, const Thm& equation) const;

 private:
  /// By the library's rule of this name, with the judgement's fact for its first premise.
  std::optional<State> by(const Focus& focus, Name rule) const;

  Theory theory_;
  Constant assuming_;
  std::unordered_map<const void*, Thm> facts_;
  mutable std::unordered_map<const void*, std::unordered_map<Name, std::optional<Thm>>> rules_;
};

}  // namespace scholium
