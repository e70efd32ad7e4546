#include <doctest/doctest.h>

#include "tactics/goals/forward.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/pure.hpp"
#include "tactics/unify/net.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

const Thm& pure(Name name) { return library_theorem(pure_theory(), name); }
Tactic intro(Name name) { return rule({pure(name)}); }

struct Symbols {
  Type a = Type::variable("'a");
  Term x = Term::variable("x", a);
  Term y = Term::variable("y", a);
  Term g = Term::variable("g", Type::function(a, a));
  Term p = Term::variable("p", Type::boolean());
  Term q = Term::variable("q", Type::boolean());
  Term holds = Term::variable("P", Type::function(a, Type::boolean()));
  Term related = Term::variable("R", Type::function(a, holds.type()));
};

TEST_CASE_FIXTURE(Symbols, "rules prove a tautology, and the theorem is the statement") {
  const Term statement = make_imp(make_conj(p, q), make_conj(q, p));
  const Thm theorem =
      prove(statement, then({intro("impI"), intro("conjI"), erule({pure("conjunct2")}), erule({pure("conjunct1")})}));
  CHECK(theorem.conclusion() == statement);
  CHECK(theorem.hypotheses().empty());
  CHECK_FALSE(try_prove(make_imp(p, q), then(intro("impI"), assumption)));
}

TEST_CASE_FIXTURE(Symbols, "a witness may mention older parameters, and no newer ones") {
  const Tactic open_both = then({intro("allI"), erule({pure("exE")}), intro("exI"), drule({pure("spec")}), assumption});
  const Tactic witness_first =
      then({intro("exI"), intro("allI"), drule({pure("spec")}), erule({pure("exE")}), assumption});
  const Term one_for_all = make_ex(y, make_all(x, related(x)(y)));
  const Term one_each = make_all(x, make_ex(y, related(x)(y)));
  CHECK(try_prove(make_rule_imp(one_for_all, one_each), open_both));
  CHECK_FALSE(try_prove(make_rule_imp(one_each, one_for_all), witness_first));
}

TEST_CASE_FIXTURE(Symbols, "a parameter takes the goal's name for it") {
  const State state = *intro("allI")(State::start(make_all(y, holds(y)))).next();
  CHECK(state.goal().parameters.head().name() == Name("y"));
}

TEST_CASE_FIXTURE(Symbols, "an unknown of the statement is filled by the proof") {
  const Term hole = fresh_unknown("w", a);
  const Thm theorem = prove(make_rule_imp(holds(g(x)), holds(hole)), assumption);
  CHECK(theorem.conclusion() == make_rule_imp(holds(g(x)), holds(g(x))));
}

TEST_CASE_FIXTURE(Symbols, "an unknown does not unify with a term that contains it") {
  const Term hole = fresh_unknown("w", a);
  CHECK(unify({}, hole, g(hole)).empty());
  CHECK_FALSE(unify({}, hole, g(x)).empty());
}

TEST_CASE_FIXTURE(Symbols, "beyond patterns, the first unifier abstracts every occurrence and later ones fewer") {
  const Term context = fresh_unknown("C", holds.type());
  Seq<Assignment> unifiers = unify({}, context(g(x)), related(g(x))(g(x)));
  CHECK((*unifiers.next())(context(y)) == related(y)(y));
  bool found_partial = false;
  while (const auto unifier = unifiers.next())
    found_partial = found_partial || (*unifier)(context(y)) == related(y)(g(x));
  CHECK(found_partial);
}

TEST_CASE_FIXTURE(Symbols, "substitution of equals works through erule") {
  const Term statement = make_rule({}, std::vector{Term::equation(x, y), related(x)(g(x))}, related(y)(g(y)));
  CHECK(try_prove(statement, then(erule({pure("subst")}), assumption)));
}

TEST_CASE_FIXTURE(Symbols, "proof by contradiction rests on the axioms alone") {
  const Thm theorem =
      prove(make_rule_imp(make_not(make_not(p)), p), then({intro("ccontr"), erule({pure("notE")}), assumption}));
  CHECK_FALSE(theorem.rests_on().empty());
  for (const Assumption beneath : theorem.rests_on()) CHECK(beneath.kind() == Assumption::Kind::Axiom);
}

TEST_CASE_FIXTURE(Symbols, "composition lifts a fact over the parameters of a premise") {
  const Thm always_reflexive = *compose_at(pure("refl"), pure("allI")).next();
  CHECK(try_prove(make_all(x, Term::equation(g(x), g(x))), rule({always_reflexive})));
  CHECK(compose_at(pure("TrueI"), pure("conjunct1")).empty());
  const Thm twice = *compose_at(pure("sym"), pure("sym")).next();
  CHECK(twice.conclusion().left() == twice.conclusion().right());
}

TEST_CASE_FIXTURE(Symbols, "a faulty step is caught at the end, or at once when validating") {
  const auto cheat = [](const State& state) { return state.close(truth()); };
  CHECK_THROWS_AS(cheat(State::start(p)).finish(), ProofError);
  CHECK_THROWS_AS(cheat(State::start(p, std::make_shared<Supervision>(Supervision{.validate = true}))), ProofError);
}

TEST_CASE_FIXTURE(Symbols, "the reason for a failure is heard, and does not keep its own proof alive") {
  std::weak_ptr<Supervision> proof;
  {
    const State state = State::start(p, std::make_shared<Supervision>());
    proof = state.supervision();
    const auto give_up = [&] { state.fail([state] { return Message(state.goal_count(), " left"); }); };
    give_up();
    const FailureListener listener(state);
    CHECK(listener.latest().empty());
    give_up();
    CHECK(listener.latest().plain() == "1 left");
  }
  CHECK(proof.expired());
}

TEST_CASE_FIXTURE(Symbols, "a goal that was set aside and forgotten is still owed") {
  const State none_in_view = State::start(p).focus(0, 0).first;
  CHECK(none_in_view.is_finished());
  CHECK_THROWS_AS(none_in_view.finish(), ProofError);
}

TEST_CASE_FIXTURE(Symbols, "a net finds what may fit, newest first, and its copies are independent") {
  Net<int> net;
  net.insert(holds(schematic("x", a)), 1);
  const Net<int> before = net;
  net.insert(holds(g(x)), 2);
  net.insert(related(x)(y), 3);
  REQUIRE(net.matching(holds(g(x))).size() == 2);
  CHECK(*net.matching(holds(g(x))).front() == 2);
  CHECK(net.matching(holds(fresh_unknown("w", a))).size() == 1);
  CHECK(net.unifying(holds(fresh_unknown("w", a))).size() == 2);
  CHECK(before.unifying(holds(g(x))).size() == 1);
}

}  // namespace
}  // namespace scholium
