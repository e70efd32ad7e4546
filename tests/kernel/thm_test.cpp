#include <array>
#include <functional>
#include <type_traits>
#include <vector>

#include "kernel_terms.hpp"

namespace scholium::testing {

static_assert(!std::is_default_constructible_v<Thm> && !std::is_constructible_v<Thm, Term>);
static_assert(!std::is_default_constructible_v<Term> && !std::is_default_constructible_v<Assumption>);

TEST_CASE_FIXTURE(KernelTerms, "refl") { CHECK(is_sequent(Thm::refl(h(x)), {}, eq(h(x), h(x)))); }

TEST_CASE_FIXTURE(KernelTerms, "sym") {
  CHECK(is_sequent(Thm::sym(given({p}, eq(x, y))), {p}, eq(y, x)));
  CHECK_REFUSED(Thm::sym(Thm::assume(p)));
}

TEST_CASE_FIXTURE(KernelTerms, "trans") {
  CHECK(is_sequent(Thm::trans(given({p, r}, eq(x, y)), given({q, r}, eq(y, z))), {p, q, r}, eq(x, z)));
  CHECK(is_sequent(Thm::trans(given({}, eq(h, lam(x, x))), given({}, eq(lam(y, y), g))), {}, eq(h, g)));
  CHECK_REFUSED(Thm::trans(given({}, eq(x, y)), given({}, eq(z, x))));
  CHECK_REFUSED(Thm::trans(Thm::assume(p), Thm::refl(p)));
  CHECK_REFUSED(Thm::trans(Thm::refl(p), Thm::assume(p)));
}

TEST_CASE_FIXTURE(KernelTerms, "combine") {
  CHECK(is_sequent(Thm::combine(given({p}, eq(h, g)), given({q}, eq(x, y))), {p, q}, eq(h(x), g(y))));
  CHECK_REFUSED(Thm::combine(Thm::refl(h), Thm::refl(p)));
  CHECK_REFUSED(Thm::combine(Thm::refl(x), Thm::refl(x)));
  CHECK_REFUSED(Thm::combine(Thm::refl(h), Thm::assume(p)));
  CHECK_REFUSED(Thm::combine(Thm::assume(p), Thm::refl(x)));
}

TEST_CASE_FIXTURE(KernelTerms, "abstract") {
  const Thm equation = given({eq(y, z)}, eq(h(x), y));
  CHECK(is_sequent(Thm::abstract(x, equation), {eq(y, z)}, eq(lam(x, h(x)), lam(x, y))));
  CHECK_NOTHROW(Thm::abstract(Term::variable("y", beta), equation));
  CHECK_NOTHROW(Thm::abstract(x, given({eq(lam(x, x), h)}, eq(x, y))));
  CHECK_REFUSED(Thm::abstract(y, equation));
  CHECK_REFUSED(Thm::abstract(z, given({p, eq(lam(x, z), h), q}, eq(x, y))));
  CHECK_REFUSED(Thm::abstract(h(x), equation));
  CHECK_REFUSED(Thm::abstract(x, Thm::assume(p)));
}

TEST_CASE_FIXTURE(KernelTerms, "beta") {
  const Term redex = lam(x, lam(y, pair(x)(y)))(h(y));
  CHECK(is_sequent(Thm::beta(redex), {}, eq(redex, lam(z, pair(h(y))(z)))));
  CHECK_REFUSED(Thm::beta(h(x)));
  CHECK_REFUSED(Thm::beta(lam(x, x)));
}

TEST_CASE_FIXTURE(KernelTerms, "assume") {
  CHECK(is_sequent(Thm::assume(p), {p}, p));
  CHECK_REFUSED(Thm::assume(x));
}

TEST_CASE_FIXTURE(KernelTerms, "eq_mp") {
  CHECK(is_sequent(Thm::eq_mp(given({r}, eq(p, q)), Thm::assume(p)), {p, r}, q));
  CHECK_REFUSED(Thm::eq_mp(given({}, eq(p, q)), Thm::assume(q)));
  CHECK_REFUSED(Thm::eq_mp(Thm::assume(p), Thm::assume(p)));
}

TEST_CASE_FIXTURE(KernelTerms, "deduct_antisym") {
  CHECK(is_sequent(Thm::deduct_antisym(given({q, r}, p), given({p}, q)), {r}, eq(p, q)));
  CHECK(is_sequent(Thm::deduct_antisym(Thm::assume(p), Thm::assume(q)), {p, q}, eq(p, q)));
  CHECK(is_sequent(Thm::deduct_antisym(given({p, q}, p), given({}, q)), {p}, eq(p, q)));
}

TEST_CASE_FIXTURE(KernelTerms, "cut") {
  CHECK(is_sequent(Thm::cut(given({r}, p), given({p}, q)), {r}, q));
  CHECK(is_sequent(Thm::cut(Thm::assume(p), given({p}, q)), {p}, q));
  CHECK(is_sequent(Thm::cut(given({r}, p), given({}, q)), {r}, q));
}

TEST_CASE_FIXTURE(KernelTerms, "substitute reaches the hypotheses, and merges those that become equal") {
  CHECK(is_sequent(Thm::substitute({.terms = {{p, q}}}, given({p, q}, eq(p, r))), {q}, eq(q, r)));
  const Term bool_x = Term::variable("x", boolean);
  CHECK(is_sequent(Thm::substitute({.types = {{alpha, boolean}}}, given({eq(x, x)}, p)), {eq(bool_x, bool_x)}, p));
  CHECK_REFUSED(Thm::substitute({.terms = {{p, x}}}, Thm::assume(p)));
  CHECK_REFUSED(Thm::substitute({.terms = {{eq(x, x), q}}}, Thm::refl(x)));
}

TEST_CASE_FIXTURE(KernelTerms, "postulate") {
  const Assumption sorry = Assumption::make(Assumption::Kind::Sorry, "here");
  const Assumption cached = Assumption::make(Assumption::Kind::Cached, "there");
  const Thm theorem = Thm::postulate(std::array{p, p}, q, cached, std::array{sorry});
  CHECK(is_sequent(theorem, {p}, q));
  CHECK(std::ranges::is_permutation(theorem.rests_on(), std::array{sorry, cached}));
  CHECK(sorry != Assumption::make(Assumption::Kind::Sorry, "here"));
  CHECK_REFUSED(Thm::postulate({}, x, sorry));
  CHECK_REFUSED(Thm::postulate(std::array{x}, p, sorry));
}

TEST_CASE_FIXTURE(KernelTerms, "nothing can pose as an axiom") {
  CHECK_REFUSED(Assumption::make(Assumption::Kind::Axiom, "mine"));
  CHECK_REFUSED(Thm::postulate({}, p, Definitions::foundation().choice.rests_on()[0]));
}

TEST_CASE_FIXTURE(KernelTerms, "no rule accepts a loose index") {
  const Term loose = lam(p, p).body();
  CHECK_REFUSED(Thm::refl(loose));
  CHECK_REFUSED(Thm::assume(loose));
  CHECK_REFUSED(Thm::beta(lam(p, lam(q, p)(r)).body()));
  CHECK_REFUSED(Thm::beta(lam(p, lam(q, q)(p)).body()));
  CHECK_REFUSED(Thm::substitute({.terms = {{p, loose}}}, Thm::assume(p)));
  CHECK_REFUSED(given({}, loose));
  CHECK_REFUSED(given({loose}, p));
}

TEST_CASE_FIXTURE(KernelTerms, "a user's own equality is not the primitive") {
  const Constant primitive = Constant::equality();
  const Term declared =
      Term::constant(Constant::declare(primitive.name(), primitive.type()), eq(p, q).function().function().type());
  for (const Term& impostor : {declared, Term::variable(primitive.name(), declared.type())}) {
    const Thm equation = Thm::assume(impostor(p)(q));
    CHECK_FALSE(equation.conclusion().is_equation());
    CHECK_REFUSED(Thm::sym(equation));
    CHECK_REFUSED(Thm::trans(equation, Thm::refl(q)));
    CHECK_REFUSED(Thm::trans(Thm::refl(p), equation));
    CHECK_REFUSED(Thm::combine(Thm::refl(lam(p, p)), equation));
    CHECK_REFUSED(Thm::abstract(r, equation));
    CHECK_REFUSED(Thm::eq_mp(equation, Thm::assume(p)));
  }
}

TEST_CASE_FIXTURE(KernelTerms, "every rule passes on what its premises rest on") {
  const Thm a = given({}, eq(p, p));
  const Thm b = given({}, eq(p, p));
  const std::array both{a.rests_on()[0], b.rests_on()[0]};
  const Thm functions = Thm::abstract(q, a);
  for (const Thm& theorem : {Thm::trans(a, b), Thm::combine(functions, b), Thm::deduct_antisym(a, b), Thm::cut(a, b),
                             Thm::eq_mp(Thm::deduct_antisym(a, a), b), Thm::trans(Thm::trans(b, a), a)}) {
    CHECK(std::ranges::is_permutation(theorem.rests_on(), both));
  }
  for (const Thm& theorem : {Thm::sym(a), functions, Thm::substitute({.terms = {{p, q}}}, a)}) {
    CHECK(std::ranges::equal(theorem.rests_on(), a.rests_on()));
  }
  CHECK(Thm::refl(p).rests_on().empty());
}

TEST_CASE_FIXTURE(KernelTerms, "proofs are kept only during a recording") {
  const Thm before = Thm::assume(eq(x, y));
  CHECK(before.inference() == nullptr);
  {
    const Recording recording;
    { const Recording nested; }
    const Thm during = Thm::abstract(z, before);
    REQUIRE(during.inference() != nullptr);
    CHECK(during.inference()->rule == Inference::Rule::Abstract);
    CHECK(during.inference()->terms == std::vector{z});
    CHECK(during.inference()->premises.at(0).identity() == before.identity());
  }
  CHECK(Thm::sym(before).inference() == nullptr);
}

}  // namespace scholium::testing
