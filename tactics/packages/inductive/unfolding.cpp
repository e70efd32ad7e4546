#include "tactics/packages/inductive/unfolding.hpp"

#include <cstddef>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/derivation.hpp"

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

  /// formula ⊢ R a b
  Thm prove_relation(const Term& relation, const Thm& intro) const {
    const std::vector<Thm> parts = conj_parts(Thm::assume(body_), atomizing_.size());
    const std::size_t arity = argument_types(relation.type()).size();
    Thm transport = Thm::refl(relation);
    Thm holds = specialize(intro, rule_.parameters);
    for (std::size_t i = 0; i < atomizing_.size(); ++i) {
      if (i < arity) {
        transport = Thm::combine(transport, Thm::sym(parts[i]));
      } else {
        holds = modus_ponens(holds, Thm::eq_mp(Thm::sym(atomizing_[i]), parts[i]));
      }
    }
    return ex_elim_all(rule_.parameters, body_, Thm::eq_mp(beta_normal(transport), holds));
  }

 private:
  OpenRule rule_;
  std::vector<Thm> atomizing_;  ///< For each premise, its equation with a formula.
  Term body_ = true_term();
};

}  // namespace

Thm prove_unfolding(const Thm& cases, const Term& relation, std::span<const Thm> intros) {
  const std::vector<Term> premises = premises_of(cases.conclusion());
  const Term& holds = premises.front();
  std::vector<Alternative> alternatives;
  std::vector<Term> formulas;
  for (std::size_t i = 1; i < premises.size(); ++i)
    formulas.push_back(alternatives.emplace_back(premises[i]).formula());
  const Term disjunction = make_disj(formulas);

  Thm forwards = undischarge(Thm::substitute({.terms = {{conclusion_of(cases.conclusion()), disjunction}}}, cases));
  std::vector<Term> tails{disjunction};
  Thm from_tail = Thm::assume(disjunction);  // tails.back() ⊢ disjunction
  for (const Alternative& alternative : alternatives) {
    const Term tail = tails.back();
    Thm from_formula = from_tail;
    if (&alternative != &alternatives.back()) {
      from_formula = Thm::cut(disj_intro_left(Thm::assume(tail.left()), tail.right()), from_tail);
      from_tail = Thm::cut(disj_intro_right(tail.left(), Thm::assume(tail.right())), from_tail);
      tails.push_back(tail.right());
    }
    forwards = modus_ponens(forwards, alternative.prove_case(discharge(alternative.formula(), from_formula)));
  }

  Thm backwards = intros.empty() ? false_elim(Thm::assume(disjunction), holds)
                                 : alternatives.back().prove_relation(relation, intros.back());
  for (std::size_t i = tails.size() - 1; i-- > 0;) {
    backwards = disj_elim(Thm::assume(tails[i]), alternatives[i].prove_relation(relation, intros[i]), backwards);
  }
  return iff_intro(forwards, backwards);
}

}  // namespace scholium
