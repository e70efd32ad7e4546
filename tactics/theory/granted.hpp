#pragma once

#include <algorithm>
#include <vector>

#include "tactics/logic/sorts.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium {

/// Whether any theorem may rest on `hypothesis` here: it is a claim about a type, or an assumption of the target.
inline bool is_granted(const Theory& theory, const Term& hypothesis) {
  const List<Term>& assumed = theory.get<Fixed>().hypotheses;
  return is_claim(hypothesis) || std::find(assumed.begin(), assumed.end(), hypothesis) != assumed.end();
}

/// The hypotheses that are not granted.
inline std::vector<Term> open_hypotheses(const Theory& theory, const Thm& theorem) {
  std::vector<Term> open(theorem.hypotheses().begin(), theorem.hypotheses().end());
  std::erase_if(open, [&](const Term& hypothesis) { return is_granted(theory, hypothesis); });
  return open;
}

}  // namespace scholium
