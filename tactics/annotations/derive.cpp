#include "tactics/annotations/derive.hpp"

#include <algorithm>

#include "tactics/classical/clasimp.hpp"

namespace scholium {

std::optional<Thm> derive_automatically(const WpOptions& options, std::span<const Term> known, const Term& formula) {
  if (!options.automation || has_unknowns(formula) || std::ranges::any_of(known, has_unknowns)) return std::nullopt;
  return try_prove_from(known, formula, auto_tactic(options.automation->claset, options.automation->simpset));
}

}  // namespace scholium
