#include "kernel/thm.hpp"

#include <algorithm>
#include <functional>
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
  for (auto at = std::ranges::lower_bound(sorted, term.hash(), {}, &Term::hash);
       at != sorted.end() && at->hash() == term.hash(); ++at) {
    if (*at == term) return true;
  }
  return false;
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
  std::vector<Term> extra;
  std::ranges::copy_if(*b, std::back_inserter(extra), [&](const Term& term) { return !contains(*a, term); });
  if (extra.empty()) return a;
  std::vector<Term> both;
  both.reserve(a->size() + extra.size());
  std::ranges::merge(*a, extra, std::back_inserter(both), {}, &Term::hash, &Term::hash);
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

void require(bool condition, const char* reason, const Term& first) {
  if (!condition) throw KernelError(reason, {first});
}

void require_equal(const Term& a, const Term& b, const char* reason) {
  if (a != b) throw KernelError(reason, {a, b});
}

const Term& proposition(const Term& term) {
  require(term.type() == Type::boolean() && term.loose_range() == 0, "not a proposition", term);
  return term;
}

const Term& equation_of(const Thm& theorem) {
  require(theorem.conclusion().is_equation(), "not an equation", theorem.conclusion());
  return theorem.conclusion();
}

/// The step as it is recorded, or null at no further cost.
template <class... Premises>
std::shared_ptr<const Inference> step(Rule rule, const Premises&... premises) {
  return recording ? std::make_shared<const Inference>(rule, std::vector<Thm>{premises...}) : nullptr;
}

}  // namespace

struct Thm::Node {
  Term conclusion;
  Hypotheses hypotheses;
  Basis basis;
  std::shared_ptr<const Inference> inference;
};

Thm::Thm(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

Thm::Thm(const Term& conclusion, std::span<const Assumption> basis, std::shared_ptr<const Inference> inference)
    : Thm({proposition(conclusion), nullptr, basis.empty() ? nullptr : basis_of({basis.begin(), basis.end()}),
           std::move(inference)}) {}

const Thm::Node& Thm::node() const {
  if (!node_) throw KernelError("a theorem is used after it was moved from");
  return *node_;
}

const Term& Thm::conclusion() const { return node().conclusion; }
const Inference* Thm::inference() const { return node().inference.get(); }

std::span<const Term> Thm::hypotheses() const {
  return node().hypotheses ? *node_->hypotheses : std::span<const Term>();
}

std::span<const Assumption> Thm::rests_on() const {
  return node().basis != nullptr ? *node_->basis : std::span<const Assumption>();
}

Thm Thm::refl(const Term& term) {
  return Thm({proposition(Term::equation(term, term)), nullptr, nullptr, step(Rule::Refl)});
}

Thm Thm::sym(const Thm& equation) {
  const Term& ab = equation_of(equation);
  return Thm({ab.function().function()(ab.right())(ab.left()), equation.node_->hypotheses, equation.node_->basis,
              step(Rule::Sym, equation)});
}

Thm Thm::trans(const Thm& first, const Thm& second) {
  const Term& ab = equation_of(first);
  const Term& bc = equation_of(second);
  require_equal(ab.right(), bc.left(), "the equations of a chain do not meet");
  return Thm({ab.function()(bc.right()), join(first.node_->hypotheses, second.node_->hypotheses),
              join(first.node_->basis, second.node_->basis), step(Rule::Trans, first, second)});
}

Thm Thm::combine(const Thm& functions, const Thm& arguments) {
  const Term& fg = equation_of(functions);
  const Term& xy = equation_of(arguments);
  return Thm({Term::equation(fg.left()(xy.left()), fg.right()(xy.right())),
              join(functions.node_->hypotheses, arguments.node_->hypotheses),
              join(functions.node_->basis, arguments.node_->basis), step(Rule::Combine, functions, arguments)});
}

Thm Thm::abstract(const Term& variable, const Thm& equation) {
  const Term& ab = equation_of(equation);
  for (const Term& hypothesis : equation.hypotheses()) {
    if (hypothesis.mentions(variable)) {
      throw KernelError("a variable cannot be bound while it is free in a hypothesis", {variable, hypothesis});
    }
  }
  return Thm({Term::equation(Term::lambda(variable, ab.left()), Term::lambda(variable, ab.right())),
              equation.node_->hypotheses, equation.node_->basis,
              recording
                  ? std::make_shared<const Inference>(Rule::Abstract, std::vector{equation}, std::vector{variable})
                  : nullptr});
}

Thm Thm::beta(const Term& redex) {
  require(redex.is_application() && redex.function().is_abstraction(), "not a β-redex", redex);
  return Thm({Term::equation(redex, redex.function().open(redex.argument())), nullptr, nullptr, step(Rule::Beta)});
}

Thm Thm::assume(const Term& term) {
  return Thm({proposition(term), hypothesis_set({&term, 1}), nullptr, step(Rule::Assume)});
}

Thm Thm::eq_mp(const Thm& equation, const Thm& premise) {
  const Term& pq = equation_of(equation);
  require_equal(pq.left(), premise.conclusion(), "a theorem is not the left side of the equation applied to it");
  return Thm({pq.right(), join(equation.node_->hypotheses, premise.node_->hypotheses),
              join(equation.node_->basis, premise.node_->basis), step(Rule::EqMp, equation, premise)});
}

Thm Thm::deduct_antisym(const Thm& first, const Thm& second) {
  const Node& a = first.node();
  const Node& b = second.node();
  return Thm({Term::equation(a.conclusion, b.conclusion),
              join(without(a.hypotheses, b.conclusion), without(b.hypotheses, a.conclusion)), join(a.basis, b.basis),
              step(Rule::DeductAntisym, first, second)});
}

Thm Thm::cut(const Thm& lemma, const Thm& theorem) {
  const Node& a = lemma.node();
  const Node& b = theorem.node();
  return Thm({b.conclusion, join(a.hypotheses, without(b.hypotheses, a.conclusion)), join(a.basis, b.basis),
              step(Rule::Cut, lemma, theorem)});
}

Thm Thm::substitute(const Substitution& substitution, const Thm& theorem) {
  std::vector<Term> hypotheses(theorem.hypotheses().begin(), theorem.hypotheses().end());
  for (Term& hypothesis : hypotheses) hypothesis = scholium::substitute(substitution, hypothesis);
  return Thm({scholium::substitute(substitution, theorem.conclusion()), hypothesis_set(hypotheses),
              theorem.node_->basis,
              recording ? std::make_shared<const Inference>(Rule::Substitute, std::vector{theorem}, std::vector<Term>{},
                                                            substitution)
                        : nullptr});
}

Thm Thm::postulate(std::span<const Term> hypotheses, const Term& conclusion, Assumption reason,
                   std::span<const Assumption> beneath) {
  require(reason.kind() != Assumption::Kind::Axiom, "only the kernel states axioms", conclusion);
  std::ranges::for_each(hypotheses, proposition);
  std::vector<Assumption> basis(beneath.begin(), beneath.end());
  basis.push_back(reason);
  return Thm({proposition(conclusion), hypothesis_set(hypotheses), basis_of(std::move(basis)), step(Rule::Postulate)});
}

Assumption::Assumption(Entry entry) : entry_(interning::keep(std::move(entry))) {}

Assumption Assumption::make(Kind kind, std::string label) {
  if (kind == Kind::Axiom) throw KernelError("only the kernel states axioms");
  return Assumption({kind, std::move(label)});
}

Inference::Inference(Rule rule, std::vector<Thm> premises, std::vector<Term> terms, Substitution substitution)
    : rule(rule), premises(std::move(premises)), terms(std::move(terms)), substitution(std::move(substitution)) {}

/// The outermost destructor on a thread frees all that the inner ones hand to it, so a long proof needs no
/// stack.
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
