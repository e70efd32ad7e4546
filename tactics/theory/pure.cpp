#include "tactics/theory/pure.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using NamedRules = std::vector<std::pair<Name, Thm>>;

/// The rule with the given premises, whose conclusion `derive` proves from them.
template <class Derive, class... Premises>
Thm from(const Derive& derive, const Premises&... premises) {
  return discharge(std::vector<Term>{premises...}, derive(Thm::assume(premises)...));
}

NamedRules equality_rules() {
  const Type a = Type::variable("'a");
  const Term r = Term::variable("r", a);
  const Term s = Term::variable("s", a);
  const Term t = Term::variable("t", a);
  const Term x = Term::variable("x", a);
  const Term p = Term::variable("P", Type::function(a, Type::boolean()));
  const Term f = Term::variable("f", Type::function(a, Type::variable("'b")));
  const Term g = Term::variable("g", f.type());
  const auto eq = Term::equation;
  return {
      {"refl", Thm::refl(t)},
      {"sym", from(Thm::sym, eq(s, t))},
      {"trans", from(Thm::trans, eq(r, s), eq(s, t))},
      {"subst",
       from([&](const Thm& st, const Thm& ps) { return Thm::eq_mp(cong_argument(p, st), ps); }, eq(s, t), p(s))},
      {"ext",
       from([&](const Thm& all) { return extensionality(x, specialize(all, x)); }, make_rule_all(x, eq(f(x), g(x))))},
  };
}

NamedRules propositional_rules() {
  const Term p = Term::variable("P", Type::boolean());
  const Term q = Term::variable("Q", Type::boolean());
  const Term r = Term::variable("R", Type::boolean());
  const auto by_cases = [](const Thm& either, const Thm& left, const Thm& right) {
    return disj_elim(either, undischarge(left), undischarge(right));
  };
  const auto both_ways = [](const Thm& pq, const Thm& qp) { return iff_intro(undischarge(pq), undischarge(qp)); };
  return {
      {"TrueI", truth()},
      {"FalseE", from([&](const Thm& absurd) { return false_elim(absurd, p); }, false_term())},
      {"conjI", from(conj_intro, p, q)},
      {"conjunct1", from(conj_left, make_conj(p, q))},
      {"conjunct2", from(conj_right, make_conj(p, q))},
      {"disjI1", from([&](const Thm& left) { return disj_intro_left(left, q); }, p)},
      {"disjI2", from([&](const Thm& right) { return disj_intro_right(p, right); }, q)},
      {"disjE", from(by_cases, make_disj(p, q), make_rule_imp(p, r), make_rule_imp(q, r))},
      {"impI", from([&](const Thm& pq) { return imp_intro(p, undischarge(pq)); }, make_rule_imp(p, q))},
      {"mp", from([](const Thm& pq, const Thm& given) { return modus_ponens(pq, given); }, make_imp(p, q), p)},
      {"notI",
       from([&](const Thm& absurd) { return not_intro(p, undischarge(absurd)); }, make_rule_imp(p, false_term()))},
      {"notE", from([&](const Thm& no, const Thm& yes) { return false_elim(not_elim(no, yes), r); }, make_not(p), p)},
      {"iffI", from(both_ways, make_rule_imp(p, q), make_rule_imp(q, p))},
      {"iffD1", from(Thm::eq_mp, Term::equation(q, p), q)},
      {"ccontr", from([&](const Thm& absurd) { return by_contradiction(p, undischarge(absurd)); },
                      make_rule_imp(make_not(p), false_term()))},
      {"atomize_imp", *atomize_conv(make_rule_imp(p, q))},
  };
}

NamedRules quantifier_rules() {
  const Term x = Term::variable("x", Type::variable("'a"));
  const Term p = Term::variable("P", Type::function(x.type(), Type::boolean()));
  const Term q = Term::variable("Q", Type::boolean());
  const Foundation& foundation = Definitions::foundation();
  const auto obtain = [&](const Thm& exists, const Thm& use) {
    return ex_elim(exists, x, undischarge(specialize(use, x)));
  };
  return {
      {"allI", from([&](const Thm& all) { return all_intro(x, specialize(all, x)); }, make_rule_all(x, p(x)))},
      {"spec", from([&](const Thm& all) { return specialize(all, x); }, make_all(x, p(x)))},
      {"exI", from([&](const Thm& px) { return ex_intro(make_ex(x, p(x)), x, px); }, p(x))},
      {"exE", from(obtain, make_ex(x, p(x)), make_rule_all(x, make_rule_imp(p(x), q)))},
      {"someI", discharge(p(x), undischarge(specialize(specialize(foundation.choice, p), x)))},
      {"atomize_all", *atomize_conv(make_rule_all(x, p(x)))},
      {"infinity_ax", foundation.infinity},
  };
}

Theory make_pure() {
  const Recording recording;
  const Connectives& logic = connectives();
  Theory theory = Theory::begin("Pure", {});
  for (const TypeOp op : {TypeOp::boolean(), TypeOp::function(), TypeOp::individual()}) theory = add_type(theory, op);
  for (const Constant constant :
       {Constant::equality(), Constant::choice(), logic.truth.constant(), logic.falsity.constant(), logic.negation,
        logic.conjunction, logic.disjunction, logic.implication, logic.universal, logic.existential}) {
    theory = add_constant(theory, constant, constant == Constant::equality());
  }
  theory = add_constant(add_constant(theory, logic.rule_implication, true), logic.rule_universal, true);
  theory = add_type(theory, itself().op);
  theory = add_constant(add_constant(theory, itself().value, true), itself().of_class, true);
  for (const NamedRules& rules : {equality_rules(), propositional_rules(), quantifier_rules()}) {
    for (const auto& [name, rule] : rules) theory = add_fact(theory, name, export_rule(rule));
  }
  return theory.end();
}

}  // namespace

const Theory& pure_theory() {
  static const Theory pure = make_pure();
  return pure;
}

}  // namespace scholium
