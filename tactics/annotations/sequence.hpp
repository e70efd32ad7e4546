#pragma once

#include "tactics/annotations/vocabulary.hpp"

// Nearly every statement of a program is a single step in a sequence. The general rules cover that case too, but at
// several resolutions a statement, which would make collecting an annotation cost four times the proof itself.

namespace scholium {

class Sequences {
 public:
  explicit Sequences(const Theory& theory);

  /// The first statement, if `program` is a sequence.
  const Term* first_statement(const Term& program) const;

  /// `bind_collect` and then `step_collect`, on an annotator about a sequence whose precondition is open and whose
  /// annotation is an unknown without arguments.
  State collect_first_step(const State& state, const Goal& goal) const;

 private:
  AnnotationVocabulary words_;
  Constant bind_, bind_annotated_;
  Thm collect_rule_;
};

}  // namespace scholium
