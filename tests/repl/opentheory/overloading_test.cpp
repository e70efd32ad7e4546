#include <doctest/doctest.h>

#include <array>
#include <string>
#include <vector>

#include "kernel/definitions.hpp"
#include "repl/opentheory/overloading/translation.hpp"
#include "repl/opentheory/reader.hpp"
#include "repl/opentheory/writer.hpp"
#include "tactics/logic/connectives.hpp"

namespace scholium::opentheory {
namespace {

/// `flag :: 'a ⇒ bool`, which is the identity at bool, and at 'a ⇒ 'a looks at one value of its argument.
struct Flags {
  const Recording recording;
  const Type a = Type::variable("'a"), b = Type::variable("'b"), boolean = Type::boolean();
  const Constant constant = Constant::declare_overloadable("flag", Type::function(a, boolean));
  const Term p = Term::variable("p", boolean), f = Term::variable("f", Type::function(a, a));
  const Thm at_bool = Definitions::define_instance(flag(boolean), Term::lambda(p, p), {});
  const Thm at_function = Definitions::define_instance(flag(f.type()), Term::lambda(f, flag(a)(f(any(a)))), {});
  const Certificate both = at_bool.certificate().joined(at_function.certificate());

  Term flag(Type type) const { return Term::constant(constant, Type::function(type, boolean)); }
  Term any(Type type) const {
    const Term always = Term::lambda(Term::variable("x", type), true_term());
    return Term::constant(Constant::choice(), Type::function(always.type(), type))(always);
  }

  /// The article of the result must be accepted, with no assumption.
  Thm translated(const Thm& theorem) const {
    const std::vector<Thm> result = without_overloading({&theorem, 1}, both);
    const ArticleReport report = read_article(write_article(result));
    REQUIRE(!report.fault);
    CHECK(report.assumptions.empty());
    CHECK(overloaded_uses(result.front().conclusion()).empty());
    return result.front();
  }
};

TEST_CASE_FIXTURE(Flags, "a theorem without overloading is not touched") {
  const Thm plain = Thm::sym(Thm::refl(any(a)));
  CHECK(translated(plain).identity() == plain.identity());
}

TEST_CASE_FIXTURE(Flags, "an instance becomes a definition, however the proof comes to its type") {
  const Thm general = Thm::refl(flag(a));
  const Thm direct = Thm::substitute({{{a, boolean}}, {}}, at_function);
  const Thm stepwise =
      Thm::substitute({{{b, boolean}}, {}}, Thm::substitute({{{a, Type::function(b, b)}}, {}}, general));
  CHECK(translated(Thm::trans(stepwise, direct)).conclusion().left().name().str() == "flag[(bool, bool) fun]");
}

TEST_CASE_FIXTURE(Flags, "a substitution that makes two types equal may choose an instance") {
  const Thm apart = Thm::refl(flag(Type::function(a, b)));
  CHECK(translated(apart).conclusion().left().name().str() == "flag");
  const Thm equal = Thm::trans(Thm::substitute({{{b, a}}, {}}, apart), at_function);
  CHECK(translated(equal).conclusion().left().name().str() == "flag[(_, _) fun]");
}

TEST_CASE_FIXTURE(Flags, "a variable that is bound stays apart from one whose type it gets") {
  const Term x = Term::variable("x", a), other = Term::variable("x", boolean);
  const Thm assumed = Thm::assume(Term::equation(other, p));
  const Thm bound = Thm::abstract(x, Thm::combine(Thm::refl(make_conj(flag(a)(x), p).function()), assumed));
  const Thm result = translated(Thm::substitute({{{a, boolean}}, {}}, bound));
  CHECK(result.hypotheses().front() == assumed.conclusion());
  CHECK(result.conclusion().left().mentions(other));
}

TEST_CASE_FIXTURE(Flags, "variables that only a later substitution makes equal get their own values") {
  const Term x = Term::variable("x", a), other = Term::variable("x", boolean), y = Term::variable("y", a);
  const Thm lemma = Thm::refl(make_conj(Term::equation(x, x), other));
  const Thm used = Thm::combine(Thm::refl(make_conj(flag(a)(y), p).function()), Thm::substitute({{}, {{x, y}}}, lemma));
  const Thm result = translated(Thm::substitute({{{a, boolean}}, {}}, used));
  CHECK(result.conclusion().left().right() == substitute({{{a, boolean}}, {}}, make_conj(Term::equation(y, y), other)));
}

TEST_CASE_FIXTURE(Flags, "constants that are specified together are copied each as it needs") {
  const Term u = Term::variable("u", flag(a).type()), v = Term::variable("v", flag(b).type());
  const Thm witness =
      Thm::deduct_antisym(Thm::assume(Term::equation(u, flag(a))), Thm::assume(Term::equation(v, flag(b))));
  const Thm specified =
      Definitions::specify(std::array{std::pair{Name("u"), u}, std::pair{Name("v"), v}}, witness).theorem;
  const Thm result = translated(Thm::substitute({{{a, boolean}}, {}}, specified));
  CHECK(result.hypotheses().empty());
  CHECK(result.conclusion().left().left().name().str() == "u[bool]");
  CHECK(result.conclusion().right().left().name().str() == "v");
}

TEST_CASE_FIXTURE(Flags, "type variables that differ only in their sorts stay apart") {
  const Type sorted = Type::variable("'a", 0, "c");
  const Thm two = Thm::refl(Term::variable("g", Type::function(a, sorted)));
  const ArticleReport report = read_article(write_article(std::array{Thm::substitute({{{sorted, boolean}}, {}}, two)}));
  REQUIRE(!report.fault);
  CHECK(report.theorems.front().conclusion().left().type().domain().is_variable());
}

TEST_CASE_FIXTURE(Flags, "a deep proof is translated without deep recursion") {
  Thm deep = Thm::refl(flag(a));
  for (int i = 0; i < 100'000; ++i) deep = Thm::sym(deep);
  const Thm result = translated(Thm::trans(Thm::substitute({{{a, boolean}}, {}}, deep), at_bool));
  CHECK(result.conclusion().right() == Term::lambda(p, p));
}

}  // namespace
}  // namespace scholium::opentheory
