#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "kernel/term.hpp"

namespace scholium {

/// What the command `case` fixes and assumes, so as to fit a goal that `cases` or `induct` has left.
struct Case {
  /// Where an assumption comes from.
  enum class Role : std::uint8_t {
    Hypothesis,           ///< From the rule: `name.hyps`.
    InductionHypothesis,  ///< From the rule, about what is being proved: `name.IH`.
    Premise,              ///< From the goal: `name.prems`.
  };
  struct Assumption {
    Role role;
    Term proposition;
  };

  Name name;
  std::vector<Term> variables;
  std::vector<Assumption> assumptions;
  std::optional<Term> conclusion;  ///< `?case`
  /// Where several statements are proved together, one for each, which come into force with this case.
  std::vector<Case> parts = {};
  /// How many of the variables, the first, are the rule's. The user must name these to refer to them.
  std::size_t nameless = 0;
  bool lists_induction_hypotheses = false;  ///< Whether `name.hyps` has them too.
};

}  // namespace scholium
