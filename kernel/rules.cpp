// The inference rules, which `thm.hpp` draws. Only these and the definitions make theorems.

#include <algorithm>

#include "kernel/error.hpp"
#include "kernel/sequent.hpp"

namespace scholium {
namespace {

using Rule = Inference::Rule;
using storage::basis_of;
using storage::Hypotheses;
using storage::hypothesis_set;
using storage::join;
using storage::without;

const Term& proposition(const Term& term) {
  require(term.type() == Type::boolean() && term.loose_range() == 0, "not a proposition", term);
  return term;
}

const Term& equation_of(const Thm& theorem) {
  require(theorem.conclusion().is_equation(), "not an equation", theorem.conclusion());
  return theorem.conclusion();
}

}  // namespace

Thm::Thm(const Term& conclusion, std::span<const Assumption> basis, std::shared_ptr<Inference> inference,
         Certificate certificate)
    : Thm({proposition(conclusion), nullptr, basis_of({basis.begin(), basis.end()}), certificate,
           std::move(inference)}) {}

Thm Thm::refl(const Term& term) { return Thm(Node::from(Rule::Refl, {}, proposition(Term::equation(term, term)))); }

Thm Thm::sym(const Thm& equation) {
  const Term& ab = equation_of(equation);
  return Thm(
      Node::from(Rule::Sym, equation.node_->hypotheses, ab.function().function()(ab.right())(ab.left()), equation));
}

Thm Thm::trans(const Thm& first, const Thm& second) {
  const Term& ab = equation_of(first);
  const Term& bc = equation_of(second);
  require(ab.right() == bc.left(), "the equations of a chain do not meet", ab.right(), bc.left());
  return Thm(Node::from(Rule::Trans, Node::both(first, second), ab.function()(bc.right()), first, second));
}

Thm Thm::combine(const Thm& functions, const Thm& arguments) {
  const Term& fg = equation_of(functions);
  const Term& xy = equation_of(arguments);
  Term applied = Term::equation(fg.left()(xy.left()), fg.right()(xy.right()));
  return Thm(Node::from(Rule::Combine, Node::both(functions, arguments), std::move(applied), functions, arguments));
}

Thm Thm::abstract(const Term& variable, const Thm& equation) {
  const Term& ab = equation_of(equation);
  for (const Term& hypothesis : equation.hypotheses()) {
    require(!hypothesis.mentions(variable), "a variable cannot be bound while it is free in a hypothesis", variable,
            hypothesis);
  }
  const Term bound = Term::equation(Term::lambda(variable, ab.left()), Term::lambda(variable, ab.right()));
  Node node = Node::from(Rule::Abstract, equation.node_->hypotheses, bound, equation);
  if (node.inference) node.inference->terms = {variable};
  return Thm(std::move(node));
}

Thm Thm::beta(const Term& redex) {
  require(redex.is_application() && redex.function().is_abstraction(), "not a β-redex", redex);
  return Thm(Node::from(Rule::Beta, {}, Term::equation(redex, redex.function().open(redex.argument()))));
}

Thm Thm::assume(const Term& term) {
  return Thm(Node::from(Rule::Assume, hypothesis_set({&term, 1}), proposition(term)));
}

Thm Thm::eq_mp(const Thm& equation, const Thm& premise) {
  const Term& pq = equation_of(equation);
  const Term& p = premise.conclusion();
  require(pq.left() == p, "a theorem is not the left side of the equation applied to it", pq.left(), p);
  return Thm(Node::from(Rule::EqMp, Node::both(equation, premise), pq.right(), equation, premise));
}

Thm Thm::deduct_antisym(const Thm& first, const Thm& second) {
  const Node& a = first.node();
  const Node& b = second.node();
  const Hypotheses left = join(without(a.hypotheses, b.conclusion), without(b.hypotheses, a.conclusion));
  return Thm(Node::from(Rule::DeductAntisym, left, Term::equation(a.conclusion, b.conclusion), first, second));
}

Thm Thm::cut(const Thm& lemma, const Thm& theorem) {
  const Hypotheses left = join(lemma.node().hypotheses, without(theorem.node().hypotheses, lemma.conclusion()));
  return Thm(Node::from(Rule::Cut, left, theorem.conclusion(), lemma, theorem));
}

Thm Thm::substitute(const Substitution& substitution, const Thm& theorem) {
  std::vector<Term> hypotheses(theorem.hypotheses().begin(), theorem.hypotheses().end());
  for (Term& hypothesis : hypotheses) hypothesis = scholium::substitute(substitution, hypothesis);
  Term instance = scholium::substitute(substitution, theorem.conclusion());
  Node node = Node::from(Rule::Substitute, hypothesis_set(hypotheses), std::move(instance), theorem);
  if (node.inference) node.inference->substitution = substitution;
  return Thm(std::move(node));
}

Thm Thm::postulate(std::span<const Term> hypotheses, const Term& conclusion, Assumption reason,
                   std::span<const Assumption> beneath, Certificate certificate) {
  require(reason.kind() != Assumption::Kind::Axiom, "only the kernel states axioms", conclusion);
  std::ranges::for_each(hypotheses, proposition);
  Node node = Node::from(Rule::Postulate, hypothesis_set(hypotheses), proposition(conclusion));
  node.basis = join(basis_of({reason}), basis_of({beneath.begin(), beneath.end()}));
  node.certificate = certificate;
  return Thm(std::move(node));
}

Assumption Assumption::make(Kind kind, std::string label) {
  require(kind != Kind::Axiom, "only the kernel states axioms");
  return Assumption({kind, std::move(label)});
}

}  // namespace scholium
