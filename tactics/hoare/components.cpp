#include "tactics/hoare/components.hpp"

#include <algorithm>

#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

bool holds_pair(const Tuples& tuples, Type type) {
  return !type.is_variable() && (tuples.is_pair_type(type) || std::ranges::any_of(type.arguments(), [&](Type argument) {
                                   return holds_pair(tuples, argument);
                                 }));
}

}  // namespace

Rewritten to_components(const Theory& theory, const Term& postcondition) {
  const Thm& pattern = library_theorem(theory, "case_prod_beta'");
  const Thm& binding = library_theorem(theory, "all_components");
  const Rewritten spelt = bottom_up(postcondition, [&](const Term& part) {
    const Rewritten step = rewrite_with(pattern, part);
    return step ? step : rewrite_with(binding, part);
  });
  return spelt ? chain(spelt, beta_conv(rhs(*spelt))) : std::nullopt;
}

bool has_pair_in_result(const Theory& theory, const Judgement& judgement) {
  const std::optional<Tuples> tuples = Tuples::find(theory);
  return tuples && std::ranges::any_of(judgement.postcondition_positions(), [&](std::size_t position) {
           return holds_pair(*tuples, judgement.arguments()[position].type().domain());
         });
}

bool speaks_of_components(const Theory& theory, const Judgement& judgement) {
  const auto mentions = [&](Name name) {
    const std::optional<Constant> constant = find_library_constant(theory, name);
    return constant && std::ranges::any_of(judgement.postcondition_positions(), [&](std::size_t position) {
             return any_subterm(judgement.arguments()[position], [&](const Term& part) { return part.is(*constant); });
           });
  };
  return has_pair_in_result(theory, judgement) && (mentions("fst") || mentions("snd") || mentions("case_prod"));
}

}  // namespace scholium
