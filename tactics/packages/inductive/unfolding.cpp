#include "tactics/packages/inductive/unfolding.hpp"

#include <cstddef>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

/// One case, `⋀x. ⟦equations; premises⟧ ⟹ P`, and the formula `∃x. equations ∧ premises` that says it applies.
class Alternative {
 public:
  explicit Alternative(const Term& premise) : rule_(open_rule(premise)) {
    for (const Term& part : rule_.premises) atomizing_.push_back(or_refl(part, atomize_conv(part)));
    std::vector<Term> parts;
    for (const Thm& equation : atomizing_) parts.push_back(rhs(equation));
    body_ = make_conj(parts);
  }

  Term formula() const { return make_ex(rule_.parameters, body_); }

  /// The case, from ⊢ formula ⟹ P.
  Thm prove_case(const Thm& implication) const {
    std::vector<Thm> parts;
    for (const Thm& equation : atomizing_) parts.push_back(Thm::eq_mp(equation, Thm::assume(lhs(equation))));
    const Thm applies = ex_intro_all(rule_.parameters, conj_intro(parts));
    return generalize(rule_.parameters, discharge(rule_.premises, modus_ponens(implication, applies)));
  }

  /// formula ⊢ φ, from a theorem of φ that assumes the case's premises.
  Thm eliminate(Thm theorem) const {
    const std::vector<Thm> parts = conj_parts(Thm::assume(body_), atomizing_.size());
    theorem = discharge(rule_.premises, theorem);
    for (std::size_t i = 0; i < atomizing_.size(); ++i) {
      theorem = modus_ponens(theorem, Thm::eq_mp(Thm::sym(atomizing_[i]), parts[i]));
    }
    return ex_elim_all(rule_.parameters, body_, theorem);
  }

  /// What `rule`, which binds the case's variables, concludes from its premises after the first `skipped`.
  Thm apply(const Thm& rule, std::size_t skipped = 0) const {
    return modus_ponens(specialize(rule, rule_.parameters), assume_all(std::span(rule_.premises).subspan(skipped)));
  }

  /// premises ⊢ R a b
  Thm prove_relation(const Term& relation, const Thm& intro) const {
    const std::size_t arity = argument_types(relation.type()).size();
    const Thm transport = congruent(relation, assume_all(std::span(rule_.premises).first(arity)));
    return Thm::eq_mp(Thm::sym(beta_normal(transport)), apply(intro, arity));
  }

 private:
  OpenRule rule_;
  std::vector<Thm> atomizing_;  ///< For each premise, its equation with a formula.
  Term body_ = true_term();
};

/// The disjunction of the alternatives' formulas ⊢ `conclusion`, from a theorem of that under each one's premises.
Thm from_any(std::span<const Alternative> alternatives, std::span<const Thm> proofs, const Term& conclusion) {
  if (alternatives.empty()) return false_elim(Thm::assume(false_term()), conclusion);
  Term disjunction = alternatives.back().formula();
  Thm result = alternatives.back().eliminate(proofs.back());
  for (std::size_t i = alternatives.size() - 1; i-- > 0;) {
    disjunction = make_disj(alternatives[i].formula(), disjunction);
    result = disj_elim(Thm::assume(disjunction), alternatives[i].eliminate(proofs[i]), result);
  }
  return result;
}

}  // namespace

Thm prove_unfolding(const Thm& cases, const Term& relation, std::span<const Thm> intros) {
  const std::vector<Term> premises = premises_of(cases.conclusion());
  const Term& holds = premises.front();
  const std::vector<Alternative> alternatives(premises.begin() + 1, premises.end());
  const Term disjunction = make_disj(mapped(alternatives, &Alternative::formula));

  Thm forwards = undischarge(substitute({.terms = {{conclusion_of(cases.conclusion()), disjunction}}}, cases));
  Term tail = disjunction;
  Thm from_tail = Thm::assume(disjunction);
  std::vector<Thm> backwards;
  for (const Alternative& alternative : alternatives) {
    Thm from_formula = from_tail;
    if (&alternative != &alternatives.back()) {
      from_formula = Thm::cut(disj_intro_left(Thm::assume(tail.left()), tail.right()), from_tail);
      from_tail = Thm::cut(disj_intro_right(tail.left(), Thm::assume(tail.right())), from_tail);
      tail = tail.right();
    }
    forwards = modus_ponens(forwards, alternative.prove_case(discharge(alternative.formula(), from_formula)));
    backwards.push_back(alternative.prove_relation(relation, intros[backwards.size()]));
  }
  return iff_intro(forwards, from_any(alternatives, backwards, holds));
}

Seq<State> atomize_elimination(const State& state) {
  if (state.is_finished() || !state.goal().conclusion.is_variable()) return {};
  const Goal goal = state.goal();
  Goal rest{goal.parameters, {}, goal.conclusion};
  std::vector<Alternative> alternatives;
  std::vector<Thm> proofs;
  for (const Term& assumption : goal.assumptions) {
    if (open_rule(assumption).conclusion == goal.conclusion) {
      proofs.push_back(alternatives.emplace_back(assumption).apply(Thm::assume(assumption)));
    } else {
      rest.assumptions.push_back(assumption);
    }
  }
  rest.conclusion = make_disj(mapped(alternatives, &Alternative::formula));
  const Thm rule = discharge(rest.conclusion, from_any(alternatives, proofs, goal.conclusion));
  return state.refine({rest}, [rule](Resolver& resolve, std::span<const Thm> subproofs) {
    return modus_ponens(resolve(rule), subproofs.front());
  });
}

}  // namespace scholium
