#include "tactics/packages/function/function.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/function/domain.hpp"
#include "tactics/packages/function/lexicographic.hpp"
#include "tactics/packages/function/measures.hpp"
#include "tactics/packages/function/patterns.hpp"
#include "tactics/packages/function/termination.hpp"
#include "tactics/packages/function/total.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

EquationSystem system_of(const Theory& theory, const FunctionSpecification& specification) {
  const EquationSystem stated = read_equations(specification.functions, specification.equations);
  return specification.is_sequential ? make_sequential(theory, stated) : stated;
}

Thm prove_completeness(const Theory& theory, const Scheme& scheme) {
  const OpenRule rule = open_rule(scheme.completeness());
  return generalize(rule.parameters, discharge(rule.premises, prove_exhaustive(theory, rule.premises)));
}

std::vector<Descent> descents_of(const Scheme& scheme) {
  std::vector<Descent> descents;
  for (std::size_t i = 0; i < scheme.dependences.size(); ++i) {
    const Equation& equation = scheme.system.equations[i];
    for (const Call& call : scheme.dependences[i].calls) {
      const Term callee = apply_all(scheme.system.functions[call.function], call.arguments);
      descents.push_back({joined(equation.variables, call.variables), call.context, scheme.argument(call),
                          scheme.packing.argument(equation),
                          Message(callee, "   from   ", scheme.system.left(equation))});
    }
  }
  return descents;
}

}  // namespace

FunctionDefinition::FunctionDefinition(const Theory& theory, const FunctionSpecification& specification)
    : theory_(theory),
      scheme_(theory, system_of(theory, specification)),
      names_(FunctionNames::of(scheme_.system, specification.labels)) {}

std::vector<std::size_t> FunctionDefinition::redundant_equations() const {
  std::vector<std::size_t> redundant;
  for (std::size_t source = 0; source < names_.labels.size(); ++source) {
    if (std::ranges::count(scheme_.system.equations, source, &Equation::source) == 0) redundant.push_back(source);
  }
  return redundant;
}

std::vector<Term> FunctionDefinition::missing_cases() const {
  std::vector<Term> missing;
  for (const Equation& equation : scheme_.system.equations) {
    if (equation.source == names_.labels.size()) missing.push_back(scheme_.system.left(equation));
  }
  return missing;
}

NamedRules FunctionDefinition::define_total(Measures measures) const {
  const std::vector<Descent> descents = descents_of(scheme_);
  std::vector<Term> gaps;
  if (measures == Measures::SizesAndGaps) {
    for (const Descent& descent : descents) gaps = joined(gaps, gap_measures(theory_, descent));
  }
  const TerminationOrder order =
      find_termination_order(theory_, scheme_.packing.domain(), descents, size_comparison(theory_), gaps);
  const Solution solution =
      define_solution(theory_, names_.stem(), scheme_, functional_by_cases(theory_, scheme_.system, scheme_.packing));

  const Thm terminates = match_mp(library_theorem(theory_, "wf_accp"), {order.wellfounded});
  const Term domain = terminates.conclusion().argument().body().function();
  const Substitution to_constants = replacing(scheme_.system.functions, solution.scheme.system.functions);
  const CallRelation relation{
      Thm::refl(domain), mapped(order.descents, [&](const Thm& descent) { return substitute(to_constants, descent); })};
  const Thm complete = prove_completeness(theory_, scheme_);
  const FunctionRules rules = without_domain(derive_partial_rules(solution, complete, relation), terminates);
  return store_total_rules(store_cases(solution.theory, complete), names_, rules);
}

std::vector<Term> FunctionDefinition::obligations() const {
  return joined({scheme_.completeness()}, compatibility_conditions(scheme_.system, scheme_.packing));
}

PartlyDefined FunctionDefinition::define_partial(std::span<const Thm> theorems, bool with_domain_intros) const {
  const Thm& complete = theorems.front();
  const Functional functional = functional_by_choice(scheme_.system, scheme_.packing, theorems.subspan(1));
  const Solution solution = define_solution(theory_, names_.stem(), scheme_, functional);
  const Domain domain = define_domain(solution, names_.stem());
  const FunctionRules rules = derive_partial_rules(solution, complete, domain.relation);
  Theory theory = store_partial_rules(store_cases(domain.theory, complete), names_, rules);
  if (with_domain_intros)
    theory = note_rules(theory, names_.stem() + ".domintros", prove_domain_intros(solution.scheme, domain));
  theory = add_pending_termination(
      theory, {mapped(solution.scheme.system.functions, [](const Term& each) { return head_of(each).constant(); }),
               names_, rules, as_rule(domain.termination)});
  return {theory, names_.stem() + "_dom", lhs(domain.relation.domain)};
}

Theory FunctionDefinition::store_cases(Theory theory, const Thm& complete) const {
  for (std::size_t k = 0; k < names_.functions.size(); ++k) {
    theory = store_function_cases(theory, names_, k, prove_function_cases(theory_, scheme_, complete, k));
  }
  return theory;
}

}  // namespace scholium
