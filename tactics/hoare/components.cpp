#include "tactics/hoare/components.hpp"

#include <algorithm>

#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

Rewritten to_components(const Theory& theory, const Term& postcondition) {
  const Thm& pattern = library_theorem(theory, "case_prod_beta'");
  const Thm& binding = library_theorem(theory, "all_components");
  const Rewritten spelt = bottom_up(postcondition, [&](const Term& part) {
    const Rewritten step = rewrite_with(pattern, part);
    return step ? step : rewrite_with(binding, part);
  });
  return spelt ? chain(spelt, beta_conv(rhs(*spelt))) : std::nullopt;
}

bool speaks_of_components(const Theory& theory, const Judgement& judgement) {
  const auto mentions = [&](Name name) {
    const std::optional<Constant> constant = find_library_constant(theory, name);
    return constant && std::ranges::any_of(judgement.postcondition_positions(), [&](std::size_t position) {
             return any_subterm(judgement.arguments()[position], [&](const Term& part) { return part.is(*constant); });
           });
  };
  return mentions("fst") || mentions("snd") || mentions("case_prod");
}

}  // namespace scholium
