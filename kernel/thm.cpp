#include "kernel/thm.hpp"

#include <algorithm>
#include <iterator>

#include "kernel/error.hpp"
#include "kernel/interning.hpp"

namespace scholium {
namespace {

using Rule = Inference::Rule;
using Hypotheses = std::shared_ptr<const std::vector<Term>>;  ///< Sorted by hash; null if there are none.
using Basis = const std::vector<Assumption>*;                 ///< Sorted and interned; null if empty.

thread_local bool recording = false;

bool contains(std::span<const Term> sorted, const Term& term) {
  auto at = std::ranges::lower_bound(sorted, term.hash(), {}, &Term::hash);
  while (at != sorted.end() && at->hash() == term.hash() && *at != term) ++at;
  return at != sorted.end() && at->hash() == term.hash();
}

Hypotheses hypothesis_set(std::span<const Term> terms) {
  if (terms.empty()) return nullptr;
  std::vector<Term> set;
  set.reserve(terms.size());
  for (const Term& term : terms) {
    if (!contains(set, term)) set.insert(std::ranges::upper_bound(set, term.hash(), {}, &Term::hash), term);
  }
  return std::make_shared<const std::vector<Term>>(std::move(set));
}

Hypotheses join(const Hypotheses& a, const Hypotheses& b) {
  if (!a || !b || a == b) return a ? a : b;
  if (a->size() < b->size()) return join(b, a);
  if (std::ranges::all_of(*b, [&](const Term& term) { return contains(*a, term); })) return a;
  std::vector<Term> both = *a;
  std::ranges::copy_if(*b, std::back_inserter(both), [&](const Term& term) { return !contains(*a, term); });
  std::ranges::sort(both, {}, &Term::hash);
  return std::make_shared<const std::vector<Term>>(std::move(both));
}

Hypotheses without(const Hypotheses& set, const Term& term) {
  if (!set || !contains(*set, term)) return set;
  if (set->size() == 1) return nullptr;
  std::vector<Term> rest = *set;
  std::erase(rest, term);
  return std::make_shared<const std::vector<Term>>(std::move(rest));
}

Basis basis_of(std::vector<Assumption> assumptions) {
  static constinit interning::Table<std::vector<Assumption>, 1 << 10> bases;
  if (assumptions.empty()) return nullptr;
  std::ranges::sort(assumptions, {}, &Assumption::identity);
  assumptions.erase(std::unique(assumptions.begin(), assumptions.end()), assumptions.end());
  std::uint32_t hash = 0;
  for (const Assumption each : assumptions) hash = interning::mix(hash, std::hash<const void*>{}(each.identity()));
  return &bases.intern(
      hash, [&](const auto& known) { return known == assumptions; }, [&] { return assumptions; });
}

Basis join(Basis a, Basis b) {
  if (a == nullptr || b == nullptr || a == b) return a != nullptr ? a : b;
  if (a->size() < b->size()) std::swap(a, b);
  if (std::ranges::includes(*a, *b, {}, &Assumption::identity, &Assumption::identity)) return a;
  std::vector<Assumption> both = *a;
  both.insert(both.end(), b->begin(), b->end());
  return basis_of(std::move(both));
}

const Term& proposition(const Term& term) {
  require(term.type() == Type::boolean() && term.loose_range() == 0, "not a proposition", term);
  return term;
}

const Term& equation_of(const Thm& theorem) {
  require(theorem.conclusion().is_equation(), "not an equation", theorem.conclusion());
  return theorem.conclusion();
}

}  // namespace

struct Thm::Node {
  /// The theorem that `rule` derives from the premises. It rests on all that they rest on.
  template <class... Premises>
  static Node from(Rule rule, Hypotheses hypotheses, Term conclusion, const Premises&... premises) {
    Node node{std::move(conclusion), std::move(hypotheses), nullptr, nullptr};
    ((node.basis = join(node.basis, premises.node().basis)), ...);
    if (recording) node.inference.reset(new Inference{rule, {premises...}});
    return node;
  }
  static Hypotheses both(const Thm& a, const Thm& b) { return join(a.node().hypotheses, b.node().hypotheses); }

  Term conclusion;
  Hypotheses hypotheses;
  Basis basis;
  std::shared_ptr<Inference> inference;
};

Thm::Thm(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

Thm::Thm(const Term& conclusion, std::span<const Assumption> basis, std::shared_ptr<Inference> inference)
    : Thm({proposition(conclusion), nullptr, basis_of({basis.begin(), basis.end()}), std::move(inference)}) {}

const Thm::Node& Thm::node() const {
  return node_ ? *node_ : throw KernelError("a theorem is used after it was moved from");
}
const Term& Thm::conclusion() const { return node().conclusion; }
const Inference* Thm::inference() const { return node().inference.get(); }

std::span<const Term> Thm::hypotheses() const {
  return node().hypotheses ? *node_->hypotheses : std::span<const Term>();
}

std::span<const Assumption> Thm::rests_on() const {
  return node().basis != nullptr ? *node_->basis : std::span<const Assumption>();
}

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
                   std::span<const Assumption> beneath) {
  require(reason.kind() != Assumption::Kind::Axiom, "only the kernel states axioms", conclusion);
  std::ranges::for_each(hypotheses, proposition);
  Node node = Node::from(Rule::Postulate, hypothesis_set(hypotheses), proposition(conclusion));
  node.basis = join(basis_of({reason}), basis_of({beneath.begin(), beneath.end()}));
  return Thm(std::move(node));
}

Assumption::Assumption(Entry entry) : entry_(interning::keep(std::move(entry))) {}

Assumption Assumption::make(Kind kind, std::string label) {
  require(kind != Kind::Axiom, "only the kernel states axioms");
  return Assumption({kind, std::move(label)});
}

/// The outermost destructor on a thread frees all that the inner ones hand to it, so a long proof needs no stack.
Inference::~Inference() {
  thread_local std::vector<Thm>* pending = nullptr;
  if (pending != nullptr) {
    std::ranges::move(premises, std::back_inserter(*pending));
    return;
  }
  pending = &premises;
  while (!premises.empty()) {
    const Thm last = std::move(premises.back());
    premises.pop_back();
  }
  pending = nullptr;
}

Recording::Recording() : was_recording_(std::exchange(recording, true)) {}
Recording::~Recording() { recording = was_recording_; }

}  // namespace scholium
