#include "tactics/annotations/derive.hpp"

#include <algorithm>
#include <vector>

#include "tactics/classical/clasimp.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/judgement.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium {
namespace {

bool takes_state(Type type, Type state) {
  return type.is_function() && (type.domain() == state || takes_state(type.range(), state));
}

/// Adds the definitions of the functions of the state in `term`, and of those in them.
void collect_definitions(const Theory& theory, const Term& term, Type state, std::vector<Thm>& found) {
  for (const Constant constant : constants_in(term)) {
    const auto definition = takes_state(constant.type(), state) && !makes_programs(constant)
                                ? DefinedFunction::find(theory, constant)
                                : std::nullopt;
    if (!definition || definition->has_cases()) continue;
    const Thm& equation = definition->equations().front();
    if (std::ranges::count(found, equation.conclusion(), &Thm::conclusion) != 0) continue;
    found.push_back(equation);
    collect_definitions(theory, rhs(equation), state, found);
  }
}

std::optional<Thm> derive(std::span<const Term> known, const Term& formula, const Tactic& tactic) {
  if (has_unknowns(formula) || std::ranges::any_of(known, has_unknowns)) return std::nullopt;
  return try_prove_from(known, formula, tactic);
}

}  // namespace

std::optional<Thm> derive_automatically(const WpOptions& options, std::span<const Term> known, const Term& formula) {
  if (!options.automation) return std::nullopt;
  return derive(known, formula, auto_tactic(options.automation->claset, options.automation->simpset));
}

std::optional<Thm> derive_by_definitions(WpOptions options, Type state, std::span<const Term> known,
                                         const Term& formula) {
  std::vector<Thm> definitions;
  collect_definitions(options.theory, make_rule({}, known, formula), state, definitions);
  if (definitions.empty()) return std::nullopt;
  for (const Thm& definition : definitions) options.automation->simpset.add(definition);
  options.automation->simpset.add(library_theorem(options.theory, "Let_def"));
  // Without auto's deeper search, which on unfolded assertions is slow to fail.
  return derive(known, formula, first_result(auto_tactic(options.automation->claset, options.automation->simpset)));
}

}  // namespace scholium
