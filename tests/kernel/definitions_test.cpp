#include <array>
#include <utility>
#include <vector>

#include "kernel_terms.hpp"

namespace scholium::testing {
namespace {

struct Definienda : KernelTerms {
  const Term truth = eq(lam(p, p), lam(p, p));
  /// Closed and of type bool, yet true at some types and false at others.
  const Term hiding_alpha = eq(lam(x, lam(y, x)), lam(x, lam(y, y)));

  static Specification specify(const std::vector<std::pair<Name, Term>>& names, const Thm& witness) {
    return Definitions::specify(names, witness);
  }
  static TypeDefinition define_type(const std::vector<Type>& parameters, const Thm& witness) {
    return Definitions::define_type("t", "abs", "rep", parameters, witness);
  }
};

Term term_of(Constant constant) { return Term::constant(constant, constant.type()); }

}  // namespace

TEST_CASE_FIXTURE(Definienda, "a definition equates a new constant with a closed term") {
  const ConstantDefinition identity = Definitions::define("id", lam(x, x));
  CHECK(identity.constant.type() == h.type());
  CHECK(is_sequent(identity.theorem, {}, eq(term_of(identity.constant), lam(x, x))));
  CHECK(identity.theorem.rests_on().empty());
}

TEST_CASE_FIXTURE(Definienda, "a definition hides no variable and no type variable") {
  CHECK_REFUSED(Definitions::define("c", lam(x, y)));
  CHECK_REFUSED(Definitions::define("c", Term::variable("c", boolean)));
  CHECK_REFUSED(Definitions::define("c", Term::variable("v", boolean, 7)));
  CHECK_REFUSED(Definitions::define("c", lam(p, p).body()));
  CHECK_REFUSED(Definitions::define("c", hiding_alpha));
  CHECK_REFUSED(Definitions::define("c", lam(Term::variable("u", beta), hiding_alpha)));
  CHECK_REFUSED(Definitions::define("c", lam(Term::variable("u", Type::variable("'a", 1)), hiding_alpha)));
  CHECK_NOTHROW(Definitions::define("c", lam(x, hiding_alpha)));
}

TEST_CASE_FIXTURE(Definienda, "a specification turns the witness's variables into constants") {
  const Thm witness = given({eq(p, truth), eq(h, lam(x, x))}, eq(p, eq(h, h)));
  const Specification made = specify({{"c", h}, {"d", p}}, witness);
  REQUIRE(made.constants.size() == 2);
  const Term c = term_of(made.constants[0]);
  const Term d = term_of(made.constants[1]);
  CHECK(c.name() == Name("c"));
  CHECK(is_sequent(made.theorem, {}, eq(d, eq(c, c))));
  CHECK(std::ranges::equal(made.theorem.rests_on(), witness.rests_on()));
}

TEST_CASE_FIXTURE(Definienda, "a specification hides no variable and no type variable") {
  CHECK_REFUSED(specify({{"c", p}}, Thm::assume(eq(p, q))));
  CHECK_REFUSED(specify({{"c", p}}, given({eq(p, eq(p, truth))}, p)));
  CHECK_REFUSED(specify({{"c", p}, {"d", q}}, given({eq(p, q), eq(q, truth)}, p)));
  CHECK_REFUSED(specify({{"c", p}}, Thm::assume(eq(p, hiding_alpha))));
  CHECK_REFUSED(specify({{"c", p}, {"d", h}}, given({eq(p, hiding_alpha), eq(h, lam(x, x))}, p)));
  CHECK_REFUSED(specify({{"c", p}}, given({eq(p, truth)}, eq(p, q))));
}

TEST_CASE_FIXTURE(Definienda, "a specification has one hypothesis for each constant, and no other") {
  const Term other = eq(lam(p, p), lam(p, truth));
  CHECK_REFUSED(specify({{"c", p}}, given({}, p)));
  CHECK_REFUSED(specify({{"c", p}}, given({p}, p)));
  CHECK_REFUSED(specify({{"c", p}}, given({eq(truth, p)}, p)));
  CHECK_REFUSED(specify({{"c", p}}, given({eq(p, truth), other}, p)));
  CHECK_REFUSED(specify({{"c", p}}, given({eq(p, truth), eq(p, other)}, p)));
  CHECK_REFUSED(specify({{"c", p}, {"d", p}}, given({eq(p, truth), eq(p, other)}, p)));
  CHECK_REFUSED(specify({{"c", p}, {"d", p}}, given({eq(p, truth), other}, p)));
  CHECK_REFUSED(specify({{"c", p}, {"d", q}}, given({eq(p, truth), eq(p, other)}, p)));
  CHECK_REFUSED(specify({{"c", other}}, Thm::assume(eq(other, truth))));
}

TEST_CASE_FIXTURE(Definienda, "a type definition gives a bijection with the predicate's values") {
  const Term predicate = lam(h, eq(h, lam(x, x)));
  const Thm witness = given({}, predicate(g));
  const TypeDefinition made = define_type({alpha}, witness);
  const Type type = Type::apply(made.op, std::array{alpha});
  const Term abs = term_of(made.abs);
  const Term rep = term_of(made.rep);
  CHECK(abs.type() == Type::function(h.type(), type));
  CHECK(rep.type() == Type::function(type, h.type()));

  const Term a = made.abs_rep.conclusion().right();
  const Term value = made.rep_abs.conclusion().left().argument();
  CHECK((a.is_variable() && value.is_variable()));
  CHECK(is_sequent(made.abs_rep, {}, eq(abs(rep(a)), a)));
  CHECK(is_sequent(made.rep_abs, {}, eq(predicate(value), eq(rep(abs(value)), value))));
  CHECK(std::ranges::equal(made.abs_rep.rests_on(), witness.rests_on()));
  CHECK(std::ranges::equal(made.rep_abs.rests_on(), witness.rests_on()));
}

TEST_CASE_FIXTURE(Definienda, "a type definition hides no variable, type variable or hypothesis") {
  CHECK_REFUSED(define_type({alpha}, given({}, lam(x, eq(x, y))(y))));
  CHECK_REFUSED(define_type({}, given({}, lam(p, hiding_alpha)(p))));
  CHECK_REFUSED(define_type({beta}, given({}, lam(p, hiding_alpha)(p))));
  CHECK_REFUSED(define_type({}, Thm::assume(lam(p, p)(q))));
  CHECK_REFUSED(define_type({}, given({}, p)));
  CHECK_NOTHROW(define_type({alpha}, given({}, lam(p, hiding_alpha)(p))));
}

TEST_CASE_FIXTURE(Definienda, "the parameters of a type are distinct type variables") {
  const Thm witness = given({}, lam(x, truth)(y));
  CHECK_REFUSED(define_type({alpha, alpha}, witness));
  CHECK_REFUSED(define_type({alpha, boolean}, witness));
  CHECK_REFUSED(define_type({h.type()}, witness));
}

TEST_CASE_FIXTURE(Definienda, "an old theorem never meets a later constant or type of the same name") {
  const ConstantDefinition old_c = Definitions::define("c", truth);
  const ConstantDefinition new_c = Definitions::define("c", eq(lam(p, p), lam(p, truth)));
  CHECK(old_c.constant != new_c.constant);
  CHECK_REFUSED(Thm::trans(Thm::sym(old_c.theorem), new_c.theorem));

  const TypeDefinition old_t = define_type({}, given({}, lam(p, p)(truth)));
  const TypeDefinition new_t = define_type({}, given({}, lam(p, truth)(truth)));
  CHECK(old_t.op != new_t.op);
  CHECK_REFUSED(Thm::trans(old_t.abs_rep, Thm::sym(new_t.abs_rep)));
  CHECK_REFUSED(term_of(old_t.rep)(term_of(new_t.abs)(truth)));
}

TEST_CASE("the foundation has three closed axioms, and its definitions rest on nothing") {
  const Foundation& base = Definitions::foundation();
  for (const Thm& axiom : {base.extensionality, base.choice, base.infinity}) {
    CHECK(axiom.hypotheses().empty());
    CHECK(free_variables(axiom.conclusion()).empty());
    REQUIRE(axiom.rests_on().size() == 1);
    CHECK(axiom.rests_on()[0].kind() == Assumption::Kind::Axiom);
  }
  for (const ConstantDefinition& connective : {base.truth, base.conjunction, base.implication, base.universal,
                                               base.existential, base.falsity, base.negation}) {
    CHECK(connective.theorem.rests_on().empty());
    CHECK(connective.constant.origin() != nullptr);
  }
}

}  // namespace scholium::testing
