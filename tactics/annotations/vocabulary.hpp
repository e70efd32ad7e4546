#pragma once

#include <optional>

#include "tactics/hoare/wp.hpp"

// The constants of the theory Annotations, and what is needed all over to work with statements about them.

namespace scholium {

struct AnnotationVocabulary {
  /// A `ProofError` if the theory does not import Annotations.
  explicit AnnotationVocabulary(const Theory& theory);
  static bool is_available(const Theory& theory);

  bool is_triple(const Term& term) const { return is_call(term, valid, 3); }
  bool is_annotator(const Term& term) const { return is_call(term, annotator, 4); }
  bool is_strong_annotator(const Term& term) const { return is_call(term, strong_annotator, 4); }
  /// `⦃P⦄ f`, whose parts are `left()` and `right()`.
  bool is_step(const Term& term) const { return is_call(term, annotate, 2); }
  bool is_merge(const Term& term) const { return is_call(term, merge, 2); }

  Constant valid, valid_exception, valid_annotated, annotator, strong_annotator;
  Constant annotate, entry, merge, stronger, outcome, assuming;
  Constant step_link, conjoins, drops, merges, asserts;
};

/// `λ_. True`
Term top_assertion(Type state);

/// With a plain variable of the same name for each schematic one.
Term with_plain_variables(const Term& term);

/// `theorem` with plain variables for its schematic ones, and with its premises as hypotheses.
struct FixedTheorem {
  explicit FixedTheorem(const Thm& rule);
  /// A consequence of `theorem`, as a rule again.
  Thm exported(const Thm& consequence) const;

  Thm theorem;
  std::vector<Term> premises;
  std::vector<Term> variables;  ///< In order of first occurrence.
};

/// `theorem` with the last argument of its conclusion rewritten by `equation`.
Thm rewrite_output(const Thm& theorem, const Thm& equation);

}  // namespace scholium
