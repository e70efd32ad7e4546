#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "tactics/annotations/vocabulary.hpp"
#include "tactics/goals/proved_step.hpp"
#include "tactics/hoare/wp_rules.hpp"
#include "tactics/support/list.hpp"

namespace scholium {

/// What a finished proof about a program established on its way, as lemmas. The theory must outlive it.
class Harvest {
 public:
  Harvest(const Theory& theory, const List<ProvedStep>& proof);

  /// Triples about single statements, innermost first.
  const std::vector<Thm>& triples() const { return triples_; }
  const std::vector<Thm>& implications() const { return implications_; }
  /// What it took from annotations at each step; empty if it used none.
  const std::vector<Thm>& links() const { return links_; }
  std::size_t size() const { return everything_.size(); }

  /// Whether any of that has `formula`, or a conjunct of it, as a hypothesis.
  bool rests_on(const Term& formula) const;
  /// Whether it has a triple about a call of `function`. If not, it may have unfolded the call.
  bool speaks_of(Constant function) const { return called_.contains(function.identity()); }
  /// The postconditions that it proved of the loop body `body`.
  std::vector<Term> invariants(const Term& body) const;
  /// Those of all its loops. They help where it had another body, having unfolded what the body calls.
  const std::vector<Term>& loop_invariants() const { return loop_invariants_; }

 private:
  /// The distinct triples about programs of this size, in general form, outermost first.
  const std::vector<Term>& triples_of_size(std::uint32_t size) const;
  void observe(const Thm& proved, std::span<const Thm> subproofs);
  bool is_loop(const Term& program) const;
  void note_invariant(const Term& premise);
  bool is_single_statement(const Term& statement) const;
  bool is_large_and_lifted(const Term& statement, std::span<const Thm> subproofs) const;
  void keep(std::vector<Thm>& list, const Thm& theorem);

  const Theory& theory_;
  AnnotationVocabulary words_;
  const WpRules& rules_;
  Facts loop_rules_;
  std::vector<Term> loop_invariants_;
  std::vector<Thm> triples_, implications_, links_, everything_;
  std::unordered_set<Term> seen_, hypotheses_;
  std::unordered_set<const void*> called_;
  mutable std::unordered_map<std::uint32_t, std::vector<Term>> by_size_;
};

}  // namespace scholium
