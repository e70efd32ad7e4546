#include "tactics/packages/inductive/disjuncts.hpp"

#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {

Disjunct::Disjunct(const Term& premise) : rule_(open_rule(premise)) {
  for (const Term& part : rule_.premises) atomizing_.push_back(or_refl(part, atomize_conv(part)));
  body_ = make_conj(mapped(atomizing_, rhs));
}

Thm Disjunct::prove_case(const Thm& implication) const {
  std::vector<Thm> parts;
  for (const Thm& equation : atomizing_) parts.push_back(Thm::eq_mp(equation, Thm::assume(lhs(equation))));
  const Thm applies = ex_intro_all(rule_.parameters, conj_intro(parts));
  return generalize(rule_.parameters, discharge(rule_.premises, modus_ponens(implication, applies)));
}

Thm Disjunct::eliminate(Thm theorem) const {
  const std::vector<Thm> parts = conj_parts(Thm::assume(body_), atomizing_.size());
  theorem = discharge(rule_.premises, theorem);
  for (std::size_t i = 0; i < atomizing_.size(); ++i) {
    theorem = modus_ponens(theorem, Thm::eq_mp(Thm::sym(atomizing_[i]), parts[i]));
  }
  return ex_elim_all(rule_.parameters, body_, theorem);
}

Thm Disjunct::apply(const Thm& rule, std::size_t skipped) const {
  return modus_ponens(specialize(rule, rule_.parameters), assume_all(std::span(rule_.premises).subspan(skipped)));
}

Thm Disjunct::prove_relation(const Term& relation, const Thm& intro) const {
  const std::size_t arity = argument_types(relation.type()).size();
  const Thm transport = congruent(relation, assume_all(std::span(rule_.premises).first(arity)));
  return Thm::eq_mp(Thm::sym(beta_normal(transport)), apply(intro, arity));
}

Term disjunction_of(std::span<const Disjunct> disjuncts) { return make_disj(mapped(disjuncts, &Disjunct::formula)); }

Thm from_any(std::span<const Disjunct> disjuncts, std::span<const Thm> proofs, const Term& conclusion) {
  if (disjuncts.empty()) return false_elim(Thm::assume(false_term()), conclusion);
  Term disjunction = disjuncts.back().formula();
  Thm result = disjuncts.back().eliminate(proofs.back());
  for (std::size_t i = disjuncts.size() - 1; i-- > 0;) {
    disjunction = make_disj(disjuncts[i].formula(), disjunction);
    result = disj_elim(Thm::assume(disjunction), disjuncts[i].eliminate(proofs[i]), result);
  }
  return result;
}

std::vector<Thm> prove_each_case(std::span<const Disjunct> disjuncts, Thm from_disjunction) {
  Term tail = disjunction_of(disjuncts);
  std::vector<Thm> cases;
  for (const Disjunct& disjunct : disjuncts) {
    Thm from_formula = from_disjunction;
    if (&disjunct != &disjuncts.back()) {
      from_formula = Thm::cut(disj_intro_left(Thm::assume(tail.left()), tail.right()), from_disjunction);
      from_disjunction = Thm::cut(disj_intro_right(tail.left(), Thm::assume(tail.right())), from_disjunction);
      tail = tail.right();
    }
    cases.push_back(disjunct.prove_case(discharge(disjunct.formula(), from_formula)));
  }
  return cases;
}

}  // namespace scholium
