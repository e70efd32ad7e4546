#include "tactics/packages/inductive/unfolding.hpp"

#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/inductive/disjuncts.hpp"

namespace scholium {
Thm prove_unfolding(const Thm& cases, const Term& relation, std::span<const Thm> intros) {
  const std::vector<Term> premises = premises_of(cases.conclusion());
  const Term& holds = premises.front();
  const std::vector<Disjunct> disjuncts(premises.begin() + 1, premises.end());
  const Term disjunction = disjunction_of(disjuncts);
  const Thm instance = substitute({.terms = {{conclusion_of(cases.conclusion()), disjunction}}}, cases);
  const Thm forwards = modus_ponens(undischarge(instance), prove_each_case(disjuncts, Thm::assume(disjunction)));
  std::vector<Thm> backwards;
  for (const Disjunct& disjunct : disjuncts)
    backwards.push_back(disjunct.prove_relation(relation, intros[backwards.size()]));
  return iff_intro(forwards, from_any(disjuncts, backwards, holds));
}

Seq<State> atomize_elimination(const State& state) {
  if (state.is_finished() || !state.goal().conclusion.is_variable()) return {};
  const Goal goal = state.goal();
  Goal rest{goal.parameters, {}, goal.conclusion};
  std::vector<Disjunct> disjuncts;
  std::vector<Thm> proofs;
  for (const Term& assumption : goal.assumptions) {
    if (open_rule(assumption).conclusion == goal.conclusion) {
      proofs.push_back(disjuncts.emplace_back(assumption).apply(Thm::assume(assumption)));
    } else {
      rest.assumptions.push_back(assumption);
    }
  }
  rest.conclusion = disjunction_of(disjuncts);
  const Thm rule = discharge(rest.conclusion, from_any(disjuncts, proofs, goal.conclusion));
  return state.refine({rest}, [rule](Resolver& resolve, std::span<const Thm> subproofs) {
    return modus_ponens(resolve(rule), subproofs.front());
  });
}

}  // namespace scholium
