#pragma once

#include <optional>

#include "tactics/annotations/vocabulary.hpp"
#include "tactics/hoare/steps.hpp"

namespace scholium {

/// What `wpA` does at a loop. The options must outlive it.
class Loops {
 public:
  explicit Loops(const WpOptions& options);

  /// Whether `program`, annotated or not, is a construct that has a `wpA_loop` rule.
  bool is_loop(const Term& program) const;
  /// Whether lemmas about this very loop give `statement`, a judgement about it without annotations.
  bool is_covered_by_lemmas(const Focus& focus, const Term& statement) const;

  /// For an annotator: goes into the body, with the invariant of a `wp` rule that fits, or else the postcondition.
  /// With a `trial`, which is to run over the body, the latter is strengthened by what the body turns out to need.
  std::optional<State> enter(const Focus& focus, const Term& plain_program, const Tactic& trial = nullptr) const;
  /// For any other judgement: goes into the body by a `wpA_plain_loop` rule, which needs no invariant.
  std::optional<State> enter_plain(const Focus& focus) const;

 private:
  std::optional<State> apply_rule(const State& state) const;
  std::optional<Term> invariant_from_rules(const Focus& focus, const Term& plain_program) const;
  std::vector<Term> invariants_from(const Term& postcondition, Type wanted) const;
  std::vector<Term> needs_of_body(const State& entered, const Goal& loop, const Tactic& trial, const Term& state) const;
  Term strengthened(const Term& invariant, std::span<const Term> needs, const Term& state) const;

  const WpOptions& options_;
  AnnotationVocabulary words_;
  Facts rules_;  ///< Newest first.
};

}  // namespace scholium
