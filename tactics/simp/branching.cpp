#include "tactics/simp/branching.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::rewriting {
namespace {

bool is_compound(const Term& formula) { return is_conj(formula) || is_ex(formula); }
bool is_double_negation(const Term& formula) { return is_not(formula) && is_not(formula.argument()); }

Thm without_double_negation(const Thm& fact) {
  if (!is_double_negation(fact.conclusion())) return fact;
  const Term& negation = fact.conclusion().argument();
  return by_contradiction(negation.argument(), not_elim(fact, Thm::assume(negation)));
}

/// Proves the conclusion of a goal from a disjunction of cases, assuming that it follows from each.
class CaseAnalysis {
 public:
  CaseAnalysis(Goal goal, std::size_t position) : rest_(std::move(goal)) {
    std::vector<Term> others = std::exchange(rest_.assumptions, {});
    std::rotate(others.begin(), others.begin() + static_cast<std::ptrdiff_t>(position) + 1, others.end());
    others.pop_back();
    for (const Term& other : others) {
      if (is_compound(other)) {
        compounds_.push_back(Thm::assume(other));
      } else {
        rest_.assumptions.push_back(other);
      }
    }
  }

  Thm conclude(const Thm& cases) {
    const Term& statement = cases.conclusion();
    if (!is_disj(statement)) {
      std::vector<Thm> facts = compounds_;
      facts.insert(facts.begin(), cases);
      return take_apart(std::move(facts));
    }
    const Thm from_left = conclude(Thm::assume(statement.left()));
    return disj_elim(cases, from_left, conclude(Thm::assume(statement.right())));
  }

  std::vector<Goal> subgoals() && { return std::move(subgoals_); }

 private:
  Thm take_apart(std::vector<Thm> facts) {
    checkpoint();
    const auto compound = std::ranges::find_if(facts, is_compound, &Thm::conclusion);
    if (compound == facts.end()) return assume_case(std::move(facts));
    const Thm fact = *compound;
    facts.erase(compound);
    if (is_conj(fact.conclusion())) {
      facts.insert(facts.end(), {conj_left(fact), conj_right(fact)});
      return take_apart(std::move(facts));
    }
    const auto [witness, body] = open_fresh(fact.conclusion().argument());
    facts.push_back(Thm::assume(body));
    witnesses_.push_back(witness);
    const Thm inside = take_apart(std::move(facts));
    witnesses_.pop_back();
    return ex_elim(fact, witness, inside);
  }

  /// The assumption that was split has come through whole, under two negations.
  Thm assume_case(std::vector<Thm> facts) {
    std::stable_partition(facts.begin(), facts.end(),
                          [](const Thm& fact) { return !is_double_negation(fact.conclusion()); });
    std::vector<Term> premises;
    for (Thm& fact : facts) {
      fact = without_double_negation(fact);
      premises.push_back(fact.conclusion());
    }
    const Term obligation = make_rule(witnesses_, premises, rest_.conclusion);
    subgoals_.push_back(rest_.with_conclusion(obligation));
    return modus_ponens(specialize(Thm::assume(obligation), witnesses_), facts);
  }

  Goal rest_;  ///< With the assumptions that stay as they are.
  std::vector<Thm> compounds_;
  std::vector<Term> witnesses_;
  std::vector<Goal> subgoals_;
};

}  // namespace

State branch_on_cases(const State& state, std::size_t position, const Thm& equation) {
  const Goal goal = state.goal();
  const Thm refuted = Thm::eq_mp(Thm::sym(equation), Thm::assume(rhs(equation)));
  const Thm cases =
      by_contradiction(rhs(equation).argument(), not_elim(refuted, Thm::assume(goal.assumptions[position])));
  CaseAnalysis analysis(goal, position);
  const Thm proof = analysis.conclude(cases);
  return state.refine(std::move(analysis).subgoals(), [proof](Resolver& resolve, std::span<const Thm> subproofs) {
    Thm theorem = resolve(proof);
    for (const Thm& subproof : subproofs) theorem = Thm::cut(subproof, theorem);
    return theorem;
  });
}

}  // namespace scholium::rewriting
