#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {

/// A lemma with the kernel's record of its proof.
struct RecordedLemma {
  Name name;
  Thm rule;
  std::span<const Thm> siblings = {};  ///< Those that were proved with it, by one induction perhaps.
  /// Gives a lemma that it cites with that one's record, if it can.
  std::function<std::optional<Thm>(const Thm&)> reprove;
};

struct Annotated {
  Theory theory;
  std::vector<Term> closed_parts;  ///< Those that the proof did not go through, so that they lack assertions.
};

/// Whether `rule` concludes a triple, or a judgement that has an `annotation_triple` rule.
bool concludes_triple(const Theory& theory, const Term& rule);
/// The same, about a call of a function that was defined outside the library.
bool is_about_own_function(const Theory& theory, const Term& rule);

/// Defines and stores the annotation `name` that the proof of `lemma` gives, whatever its script was. With `kept`, it
/// has only the conjuncts that these head.
Annotated annotate_lemma(const Theory& theory, Name name, const RecordedLemma& lemma, std::vector<Constant> kept);

}  // namespace scholium
