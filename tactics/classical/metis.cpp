#include "tactics/classical/metis.hpp"

#include <optional>
#include <utility>

#include "tactics/classical/resolution/clausify.hpp"
#include "tactics/classical/resolution/monomorphize.hpp"
#include "tactics/classical/resolution/saturate.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {
namespace {

/// `(=) x` as `λy. x = y`, since a clause knows equality only with both its sides.
Rewritten expand_equalities(const Term& term) {
  if (is_call(term, Constant::equality(), 1)) {
    const Rewritten inside = cong(term, std::nullopt, expand_equalities(term.argument()));
    return chain(inside, eta_expansion(result_of(term, inside)));
  }
  if (term.is(Constant::equality())) {
    const Thm outer = eta_expansion(term);
    return chain(outer, under_binder(rhs(outer), expand_equalities));
  }
  if (term.is_equation()) return cong_binary(term, expand_equalities(term.left()), expand_equalities(term.right()));
  return on_subterms(term, expand_equalities);
}

/// An elimination rule says all that it has to say when it concludes False.
Thm as_formula(Thm fact) {
  const Term conclusion = conclusion_of(fact.conclusion());
  if (is_schematic(conclusion)) fact = substitute({{}, {{conclusion, false_term()}}}, fact);
  fact = rewrite_by(fact, atomize_conv(fact.conclusion()));
  return rewrite_by(fact, expand_equalities(fact.conclusion()));
}

}  // namespace

Tactic metis(const Theory& theory, std::vector<Thm> facts) {
  // Only those that share a constant with the problem have an instance, so the rest cost nothing.
  for (const Fact& helper : library_facts(theory, "metis_helpers")) facts.push_back(helper.thm);
  return [facts = std::move(facts),
          rules = theorems_of(library_facts(theory, "clausal_rules"))](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Goal goal = state.goal();
    std::vector<Thm> problem{Thm::assume(make_not(goal.conclusion))};
    for (const Term& assumption : goal.assumptions) problem.push_back(Thm::assume(assumption));
    problem.insert(problem.end(), facts.begin(), facts.end());
    for (Thm& fact : problem) fact = as_formula(fact);

    resolution::Bank bank;
    const std::optional<Thm> falsity =
        resolution::refute(resolution::clausify(resolution::monomorphize(problem), rules, bank), bank);
    if (!falsity) return {};
    return state.close(by_contradiction(goal.conclusion, *falsity));
  };
}

}  // namespace scholium
