#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "kernel/definitions.hpp"
#include "repl/opentheory/reader.hpp"
#include "repl/opentheory/writer.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"

namespace scholium::opentheory {
namespace {

/// Articles are written here with spaces for line breaks.
ArticleReport run(std::string words) {
  std::ranges::replace(words, ' ', '\n');
  return read_article(words);
}

bool fails_with(const std::string& words, const std::string& part) {
  const ArticleReport report = run(words);
  return report.fault && report.fault->reason.plain().find(part) != std::string::npos;
}

const std::string kBool = R"("bool" typeOp nil opType )";
const std::string kP = R"("p" )" + kBool + "var varTerm ";
const std::string kQ = R"("q" )" + kBool + "var varTerm ";

ArticleReport round_trip(const std::vector<Thm>& theorems) {
  const ArticleReport report = read_article(write_article(theorems));
  INFO((report.fault ? report.fault->reason.plain() : ""));
  REQUIRE(!report.fault);
  REQUIRE(report.theorems.size() == theorems.size());
  return report;
}

TEST_CASE("a theorem is exported only as what it is") {
  CHECK(run(kP + "assume " + kP + "nil cons " + kP + "thm").theorems.size() == 1);
  CHECK(fails_with(kP + "assume nil " + kP + "thm", "thm: the theorem has the further hypothesis"));
  CHECK(fails_with(kP + "assume " + kP + "nil cons " + kQ + "thm", "thm: the theorem concludes"));
}

TEST_CASE("a fault names its line, its command and the reason") {
  const ArticleReport report = read_article("# comment\r\nnil\r\nrefl\r\n");
  REQUIRE(report.fault);
  CHECK(report.fault->span == Span{16, 20});
  CHECK(report.fault->reason.plain() == "refl: expected a term, but found a list");
  CHECK(fails_with("pop", "the stack is empty"));
  CHECK(fails_with("nil 1 def 1 remove 1 ref", "no key 1"));
  CHECK(fails_with("frobnicate", "no such command"));
  CHECK(fails_with("\"open", "must end with a quote"));
  CHECK(fails_with("\"open\\", "backslash"));
  CHECK(fails_with("99999999999999999999", "64 bits"));
}

TEST_CASE("the version decides which commands there are") {
  CHECK(!run("6 version " + kP + "refl sym").fault);
  CHECK(fails_with(kP + "refl sym", "version 5"));
  CHECK(fails_with("7 version", "versions 5 and 6"));
  CHECK(fails_with("nil pop 6 version", "first command"));
}

TEST_CASE("a definition is checked, and differs from the external symbol of its name") {
  CHECK(fails_with(R"("c" )" + kP + "defineConst", "free variable"));
  const std::string external = R"("c" const )" + kBool + "constTerm ";
  const std::string defined = R"("c" "t" const )" + kBool + "constTerm defineConst pop " + kBool + "constTerm ";
  CHECK(fails_with(defined + "assume " + external + "nil cons " + external + "thm", "the theorem concludes"));
}

// The verdicts of the next four cases are those of the reference tool, opentheory 1.4.

TEST_CASE("blanks may stand around any command, but a comment has its own line") {
  for (const char* text : {"  # comment\nnil\n", " \t\nnil \t\n  pop\n", "nil pop\n", "\"a b\"\"c\"pop pop\n"})
    CHECK(!read_article(text).fault);
  CHECK(read_article("nil # comment\n").fault);
  CHECK(read_article("nil  refl \n").fault->span == Span{5, 9});
}

TEST_CASE("numbers and names have one spelling each") {
  CHECK(!run(R"(-1 0 "a\n\t" pop pop pop)").fault);
  CHECK(!run("007 pop pop pop").fault);
  CHECK(fails_with("-0", "negative number"));
  CHECK(fails_with("-01", "negative number"));
  CHECK(fails_with("\"a\tb\"", "tab"));
}

TEST_CASE("a variable has no namespace") {
  for (const std::string name : {R"("a.b" )", R"(".b" )", R"("a\\.b" )"}) {
    CHECK(fails_with(name + kBool + "var", "namespace"));
    CHECK(fails_with(name + "varType", "namespace"));
  }
  CHECK(!run(R"("a\.b" "c\.d" varType var "e.f" const)").fault);
}

TEST_CASE("among the exported theorems a name has one meaning") {
  const std::string function = R"("->" typeOp )" + kBool + kBool + "nil cons cons opType ";
  const auto external = [](const std::string& name, const std::string& type) {
    return '"' + name + "\" const " + type + "constTerm ";
  };
  const auto constant = [&](const std::string& body) {
    return R"("c" )" + external(body, kBool) + "defineConst pop " + kBool + "constTerm ";
  };
  const auto type = [&](const std::string& predicate) {
    return R"("t" "abs" "rep" nil nil )" + external(predicate, function) + kP +
           "appTerm axiom defineTypeOp pop pop pop pop nil opType ";
  };
  const auto binder = [&](const std::string& of_type) {
    return R"("x" )" + of_type + "0 def var " + kP + R"(absTerm "y" 0 ref var varTerm appTerm )";
  };
  const auto exported = [](const std::string& term) { return term + "1 def assume 1 ref nil cons 1 ref thm "; };

  CHECK(fails_with(exported(constant("a")) + exported(constant("b")), "two different constants called c"));
  CHECK(fails_with(exported(constant("a")) + exported(external("c", kBool)), "two different constants called c"));
  CHECK(fails_with(exported(binder(type("a"))) + exported(binder(type("b"))), "two different types called t"));
  CHECK(!run(exported(constant("a")) + constant("b")).fault);
  CHECK(!run(exported(constant("a")) + exported(constant("a"))).fault);
  CHECK(!run(exported(binder(type("a"))) + exported(binder(type("a")))).fault);
  CHECK(!run(constant("a") + "refl " + constant("a") + "assume eqMp").fault);
}

TEST_CASE("a deeply nested list is freed without recursion") {
  std::string words = "nil";
  for (int i = 0; i < 200'000; ++i) words += " nil cons";
  CHECK(!run(words).fault);
}

TEST_CASE("the axioms are stated once each, however often they are used") {
  const Recording recording;
  const Foundation& axioms = Definitions::foundation();
  const Thm middle = excluded_middle(Term::variable("p", Type::boolean()));
  const Thm all = conj_intro(conj_intro(axioms.choice, axioms.extensionality), conj_intro(axioms.infinity, middle));
  CHECK(round_trip({all, middle, axioms.choice}).assumptions.size() == 3);
}

TEST_CASE("a postulate is not replaced by a proof of the same statement, nor the other way round") {
  const Recording recording;
  const Thm skipped = Thm::postulate({}, true_term(), Assumption::make(Assumption::Kind::Sorry, "here"));
  const ArticleReport report = round_trip({skipped, truth()});
  CHECK(report.theorems[0].rests_on().size() == 1);
  CHECK(report.theorems[1].rests_on().empty());
}

TEST_CASE("things of one name stay apart") {
  const Recording recording;
  const Type a = Type::variable("'a");
  const Term x = Term::variable("x", a);
  const Term other_x = Term::variable("x", a, 7);
  const Term yes = Definitions::define("select", true_term()).theorem.conclusion().left();
  const Term no = Definitions::define("select", false_term()).theorem.conclusion().left();
  const Term first = Term::lambda(x, Term::lambda(other_x, x));
  const Term second = Term::lambda(x, Term::lambda(other_x, other_x));
  const ArticleReport report =
      round_trip({Thm::assume(Term::equation(x, other_x)), Thm::assume(Term::equation(yes, no)),
                  Thm::assume(Term::equation(first, second)), Thm::beta(first(other_x))});
  for (const Thm& theorem : report.theorems) CHECK(theorem.conclusion().left() != theorem.conclusion().right());
}

TEST_CASE("a type definition goes out and comes back") {
  const Recording recording;
  const Type a = Type::variable("'a");
  const Term x = Term::variable("x", a);
  const Thm redex = Thm::beta(Term::lambda(x, Term::equation(x, x))(x));
  const TypeDefinition copy =
      Definitions::define_type("copy", "Abs", "Rep", std::array{a}, Thm::eq_mp(Thm::sym(redex), Thm::refl(x)));
  CHECK(round_trip({copy.rep_abs, copy.abs_rep}).assumptions.empty());
}

TEST_CASE("shared terms and proofs are written once") {
  const Recording recording;
  const Term both =
      Term::variable("f", Type::function(Type::boolean(), Type::function(Type::boolean(), Type::boolean())));
  Thm doubled = Thm::assume(Term::equation(true_term(), false_term()));
  for (int i = 0; i < 100; ++i) doubled = Thm::combine(Thm::combine(Thm::refl(both), doubled), doubled);
  CHECK(round_trip({doubled}).inferences < 400);
}

TEST_CASE("a proof that was not recorded cannot be written") {
  CHECK_THROWS_AS(write_article(std::array{Thm::refl(true_term())}), ProofError);
}

}  // namespace
}  // namespace scholium::opentheory
