#include "tactics/annotations/reach.hpp"

#include <algorithm>

#include "tactics/annotations/store.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

bool AnnotationReach::leads_to_annotation(const Term& program) const {
  return std::ranges::any_of(constants_in(program), [&](Constant constant) { return leads_to_annotation(constant); });
}

bool AnnotationReach::leads_to_annotation(Constant function) const {
  if (!makes_programs(function) || is_opaque(theory_, function)) return false;
  if (const auto [known, is_new] = known_.try_emplace(function.identity(), false); !is_new) return known->second;
  const std::optional<DefinedFunction> definition = DefinedFunction::find(theory_, function);
  const auto leads_there = [&](const Thm& equation) { return leads_to_annotation(equation.conclusion()); };
  const bool leads = !annotations_of(theory_, function).empty() ||
                     (definition && std::ranges::any_of(definition->equations(), leads_there));
  return known_[function.identity()] = leads;
}

}  // namespace scholium
