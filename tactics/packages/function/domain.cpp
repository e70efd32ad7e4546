#include "tactics/packages/function/domain.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "tactics/classical/clasimp.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/inductive/closure.hpp"
#include "tactics/packages/inductive/inversion.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

RuleSystem call_rules(const Scheme& scheme) {
  const Type domain = scheme.packing.domain();
  RuleSystem rules{{fresh_local("R", function_type(std::array{domain, domain}, Type::boolean()))}, {}};
  for (std::size_t i = 0; i < scheme.dependences.size(); ++i) {
    const Equation& equation = scheme.system.equations[i];
    for (const Call& call : scheme.dependences[i].calls) {
      rules.clauses.push_back({joined(equation.variables, call.variables),
                               joined(equation.guards, call.context),
                               0,
                               {scheme.argument(call), scheme.packing.argument(equation)}});
    }
  }
  return rules;
}

/// Whether `outer` is made only where `inner` has been, and uses its result.
bool uses(const Scheme& scheme, const Call& outer, const Call& inner) {
  const Term result = apply_all(scheme.system.functions[inner.function], inner.arguments);
  const auto is_assumed = [&](const Term& fact) { return std::ranges::count(outer.context, fact) != 0; };
  return std::ranges::all_of(inner.context, is_assumed) &&
         std::ranges::any_of(joined(outer.arguments, outer.context),
                             [&](const Term& part) { return occurs_in(result, part); });
}

class TerminationProver {
 public:
  TerminationProver(const Theory& theory, const Scheme& scheme, Thm domain)
      : theory_(theory),
        scheme_(scheme),
        tuples_(theory),
        domain_(std::move(domain)),
        order_(fresh_local(
            "R", Type::apply(library_type(theory, "set"), std::array{tuples_.pair_type(packed(), packed())}))) {}

  /// `cases` is the rule of cases of the call relation.
  Thm prove(const Thm& cases) {
    const Term related = cases.conclusion().left();
    const Term goal = descends_if_smaller_terminate(related.left(), related.right());
    Thm step = undischarge(substitute({.terms = {{conclusion_of(cases.conclusion()), goal}}}, cases));
    for (std::size_t i = 0; i < scheme_.dependences.size(); ++i) {
      for (const Thm& each : prove_calls(i, related)) step = modus_ponens(step, each);
    }
    const Thm rule = instance_of(library_theorem(theory_, "recursion_domain_total"),
                                 {lhs(domain_), rhs(domain_).argument(), order_});
    const Thm conditional = modus_ponens(rule, domain_);
    const Thm closed = generalize(std::array{related.left(), related.right()}, discharge(related, step));
    const Thm total = modus_ponens(undischarge(conditional), closed);
    return generalize(order_, discharge(conditional.conclusion().left(), discharge(premises_, total)));
  }

 private:
  Type packed() const { return scheme_.packing.domain(); }

  Term descends(const Term& callee, const Term& caller) const {
    return call(library_constant(theory_, "member"), {tuples_.pair(callee, caller), order_});
  }

  Term descends_if_smaller_terminate(const Term& callee, const Term& caller) const {
    const Term z = fresh_local("z", packed());
    return make_rule_imp(make_rule_all(z, make_rule_imp(descends(z, caller), lhs(domain_)(z))),
                         descends(callee, caller));
  }

  /// The cases of `related`, which is `R a b`, for the calls of one equation.
  std::vector<Thm> prove_calls(std::size_t position, const Term& related) {
    const Equation& equation = scheme_.system.equations[position];
    const std::vector<Call>& calls = scheme_.dependences[position].calls;
    const Term pattern = scheme_.packing.argument(equation);
    const Thm smaller_terminate = Thm::assume(descends_if_smaller_terminate(pattern, pattern).left());
    const std::array subjects{related.left(), related.right()};
    const Term goal = lambda_all(subjects, descends_if_smaller_terminate(subjects[0], subjects[1]));
    std::vector<Thm> terminate;
    std::vector<Thm> cases;
    for (const Call& call : calls) {
      const std::vector<Term> variables = joined(equation.variables, call.variables);
      const std::vector<Term> context = joined(equation.guards, call.context);
      const Term argument = scheme_.argument(call);
      std::vector<Thm> given = assume_all(context);
      for (std::size_t j = 0; j < terminate.size(); ++j) {
        if (uses(scheme_, call, calls[j])) given.push_back(terminate[j]);
      }
      premises_.push_back(make_rule(variables, conclusions_of(given), descends(argument, pattern)));
      const Thm descent = modus_ponens(specialize(Thm::assume(premises_.back()), variables), given);
      terminate.push_back(modus_ponens(specialize(smaller_terminate, argument), descent));

      const std::vector<Term> equations = equate(subjects, std::array{argument, pattern});
      const Thm transport = Thm::combine(cong_argument(goal, Thm::assume(equations[0])), Thm::assume(equations[1]));
      const Thm holds =
          Thm::eq_mp(Thm::sym(beta_normal(transport)), discharge(smaller_terminate.conclusion(), descent));
      cases.push_back(generalize(variables, discharge(joined(equations, context), holds)));
    }
    return cases;
  }

  const Theory& theory_;
  const Scheme& scheme_;
  Tuples tuples_;
  Thm domain_;
  Term order_;
  std::vector<Term> premises_;  ///< That each call so far descends.
};

}  // namespace

Domain define_domain(const Solution& solution, Name name) {
  const RuleSystem rules = call_rules(solution.scheme);
  const Defined relation = define_constant(solution.theory, name.str() + "_rel", rules.least(0));
  const Closure closure = derive_closure(relation.theory, rules, {&relation.definition, 1}, {});
  const Term accessible = call(library_constant(relation.theory, "accp"), {relation.constant});

  CallRelation calls{Thm::refl(accessible), {}};
  for (std::size_t i = 0; i < rules.clauses.size(); ++i) {
    calls.related.push_back(modus_ponens(closure.intros[i], assume_all(rules.clauses[i].premises)));
  }
  const Thm termination =
      TerminationProver(relation.theory, solution.scheme, calls.domain).prove(closure.cases.front());

  Fact cases = export_rule(closure.cases.front());
  cases.consumes = 1;
  const std::string stem = name.str() + "_rel";
  Theory theory =
      add_fact(add_fact(relation.theory, stem + ".cases", cases), stem + ".simps", export_rule(closure.simps.front()));
  theory = add_facts(theory, stem + ".intros",
                     mapped(closure.intros, [](const Thm& intro) { return Fact(export_rule(intro)); }));
  return {theory, std::move(calls), termination, cases.thm};
}

std::vector<Thm> prove_domain_intros(const Scheme& scheme, const Domain& domain) {
  const Theory& theory = domain.theory;
  const Tactic tactic = then({rule({library_theorem(theory, "accpI")}), erule({domain.cases}),
                              attempt(auto_tactic(claset_of(theory), simpset_of(theory)))});
  return mapped(scheme.system.equations, [&](const Equation& equation) {
    const Term goal = make_rule({}, equation.guards, lhs(domain.relation.domain)(scheme.packing.argument(equation)));
    return export_rule(conclude_from_goals(tactic(State::start(goal)).next().value()));
  });
}

}  // namespace scholium
