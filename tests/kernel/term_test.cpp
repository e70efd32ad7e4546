#include <array>
#include <vector>

#include "kernel_terms.hpp"

namespace scholium::testing {

TEST_CASE_FIXTURE(KernelTerms, "types are equal when they are built alike") {
  CHECK(Type::function(alpha, boolean) == Type::apply(TypeOp::function(), std::array{alpha, boolean}));
  CHECK(Type::variable("'a") == alpha);
  CHECK(Type::variable("'a", 1) != alpha);
  CHECK(Type::function(alpha, beta) != Type::function(beta, alpha));
  CHECK(Type::variable("bool") != boolean);
}

TEST_CASE_FIXTURE(KernelTerms, "a type operator takes exactly its arity") {
  const TypeOp list = TypeOp::declare("list", 1);
  CHECK(Type::apply(list, std::array{alpha}).is(list));
  CHECK_REFUSED(Type::apply(list));
  CHECK_REFUSED(Type::apply(list, std::array{alpha, beta}));
}

TEST_CASE_FIXTURE(KernelTerms, "an operator of the same name is another operator") {
  CHECK(Type::apply(TypeOp::declare("t", 0)) != Type::apply(TypeOp::declare("t", 0)));

  const Type false_bool = Type::apply(TypeOp::declare(TypeOp::boolean().name(), 0));
  CHECK_REFUSED(Thm::assume(Term::variable("p", false_bool)));

  const Type false_fun = Type::apply(TypeOp::declare(TypeOp::function().name(), 2), std::array{alpha, alpha});
  CHECK_FALSE(false_fun.is_function());
  CHECK_REFUSED(Term::variable("h", false_fun)(x));
}

TEST_CASE_FIXTURE(KernelTerms, "type substitution is simultaneous, and the first pair counts") {
  CHECK(substitute({{alpha, beta}, {beta, alpha}}, Type::function(alpha, beta)) == Type::function(beta, alpha));
  CHECK(substitute({{alpha, boolean}, {alpha, beta}}, alpha) == boolean);
}

TEST_CASE_FIXTURE(KernelTerms, "type matching binds each variable once") {
  TypeSubstitution found;
  REQUIRE(match_type(Type::function(alpha, beta), Type::function(beta, boolean), found));
  CHECK(substitute(found, Type::function(alpha, beta)) == Type::function(beta, boolean));

  const auto matches = [](Type pattern, Type target) {
    TypeSubstitution substitution;
    return match_type(pattern, target, substitution);
  };
  CHECK_FALSE(matches(Type::function(alpha, alpha), Type::function(alpha, boolean)));
  CHECK_FALSE(matches(Type::function(h.type(), alpha), Type::function(h.type(), boolean)));
  CHECK_FALSE(matches(boolean, alpha));
}

TEST_CASE_FIXTURE(KernelTerms, "only well-typed terms can be built") {
  CHECK(h(x).type() == alpha);
  CHECK(lam(x, p).type() == Type::function(alpha, boolean));
  CHECK_REFUSED(h(p));
  CHECK_REFUSED(x(y));
  CHECK_REFUSED(eq(x, p));
  CHECK_REFUSED(lam(h(x), x));
  CHECK_REFUSED(lam(x, x).open(p));
  CHECK_REFUSED(h.open(x));
}

TEST_CASE_FIXTURE(KernelTerms, "a constant is used at instances of its type only") {
  const Constant c = Constant::declare("c", h.type());
  CHECK(Term::constant(c, Type::function(boolean, boolean)).is(c));
  CHECK_REFUSED(Term::constant(c, Type::function(alpha, boolean)));
  CHECK_REFUSED(Term::constant(c, beta));
  CHECK_REFUSED(Term::constant(Constant::equality(), Type::function(alpha, Type::function(beta, boolean))));
}

TEST_CASE_FIXTURE(KernelTerms, "an accessor of the wrong kind is refused") {
  CHECK_REFUSED(x.function());
  CHECK_REFUSED(x.argument());
  CHECK_REFUSED(x.body());
  CHECK_REFUSED(x.constant());
  CHECK_REFUSED(x.index());
  CHECK_REFUSED(h(x).serial());
  CHECK_REFUSED(h(x).renamed("y"));
  CHECK_REFUSED(alpha.op());
  CHECK_REFUSED(boolean.domain());
  CHECK_REFUSED(boolean.range());
}

TEST_CASE_FIXTURE(KernelTerms, "a variable is its name, its type and its serial") {
  CHECK(x == Term::variable("x", alpha));
  CHECK(x != y);
  CHECK(x != Term::variable("x", beta));
  CHECK(x != Term::variable("x", alpha, 1));
  CHECK(x != Term::constant(Constant::declare("x", alpha), alpha));
  CHECK(lam(Term::variable("x", beta), x).mentions(x));
}

TEST_CASE_FIXTURE(KernelTerms, "equality ignores binder names, and respects shadowing in both directions") {
  CHECK(lam(x, x) == lam(y, y));
  CHECK(lam(x, x).renamed("y").name() == Name("y"));
  CHECK(lam(x, lam(x, x)) == lam(x, lam(y, y)));
  CHECK(lam(x, lam(y, y)) == lam(x, lam(x, x)));
  CHECK(lam(x, lam(x, x)) != lam(x, lam(y, x)));
  CHECK(lam(x, lam(y, x)) != lam(x, lam(x, x)));
  CHECK(lam(x, y) != lam(y, y));
  CHECK(lam(y, y) != lam(x, y));
  CHECK(lam(x, p) != lam(q, p));
}

TEST_CASE_FIXTURE(KernelTerms, "substitution is simultaneous and captures nothing") {
  CHECK(substitute({.terms = {{x, y}, {y, x}}}, pair(x)(y)) == pair(y)(x));
  CHECK(substitute({.terms = {{x, y}, {x, z}}}, x) == y);
  CHECK(substitute({.terms = {{x, y}}}, lam(y, pair(x)(y))) == lam(z, pair(y)(z)));
  CHECK(substitute({.terms = {{x, y}}}, lam(x, x)) == lam(x, x));
  CHECK(lam(x, lam(y, pair(x)(y))).open(y) == lam(z, pair(y)(z)));
}

TEST_CASE_FIXTURE(KernelTerms, "a type instantiation that makes two variables alike captures neither") {
  const Term other_x = Term::variable("x", beta);
  const Term instance = substitute({.types = {{beta, alpha}}}, lam(other_x, x));
  CHECK(instance == lam(y, x));
  CHECK(instance != lam(x, x));
  CHECK(substitute({.types = {{beta, alpha}}}, lam(x, lam(other_x, x))) == lam(x, lam(y, x)));
}

TEST_CASE_FIXTURE(KernelTerms, "substitution replaces types first") {
  CHECK(substitute({{{alpha, boolean}}, {{Term::variable("x", boolean), p}}}, eq(x, x)) == eq(p, p));
  CHECK(substitute({{{alpha, beta}}, {{p, eq(x, y)}}}, p) == eq(x, y));
}

TEST_CASE_FIXTURE(KernelTerms, "an ill-formed substitution is refused") {
  CHECK_REFUSED(substitute({.terms = {{x, p}}}, x));
  CHECK_REFUSED(substitute({.terms = {{h(x), y}}}, h(x)));
  CHECK_REFUSED(substitute({.terms = {{x, lam(y, y).body()}}}, lam(z, x)));
}

TEST_CASE_FIXTURE(KernelTerms, "what substitution leaves alone stays the same node") {
  const Term term = pair(h(y))(x);
  CHECK(substitute({.terms = {{z, x}}}, term).is_same(term));
  CHECK(substitute({.types = {{beta, boolean}}}, term).is_same(term));
  CHECK(substitute({.terms = {{x, z}}}, term).function().is_same(term.function()));
}

TEST_CASE_FIXTURE(KernelTerms, "variables are listed once, in order of first occurrence") {
  CHECK(free_variables(pair(y)(lam(x, h(x))(y))) == std::vector{pair, y, h});
  CHECK(type_variables(lam(Term::variable("u", beta), eq(x, x))) == std::vector{beta, alpha});
  CHECK(type_variables(Type::function(beta, Type::function(alpha, beta))) == std::vector{beta, alpha});
}

TEST_CASE_FIXTURE(KernelTerms, "a loose index cannot be captured") {
  const Term loose = lam(x, x).body();
  CHECK(loose.loose_range() == 1);
  CHECK_REFUSED(lam(p, loose));
  CHECK_REFUSED(lam(x, lam(p, x)).open(loose));
}

}  // namespace scholium::testing
