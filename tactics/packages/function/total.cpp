#include "tactics/packages/function/total.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_patterns.hpp"
#include "tactics/packages/datatype/case_reduction.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/constant_facts.hpp"

namespace scholium {
namespace {

/// From ⊢ ⋀variables. D t ⟹ rest: ⊢ rest, at fresh variables.
struct InDomain {
  InDomain(const Thm& closed, const Thm& terminates)
      : variables(open_rule(closed.conclusion()).parameters), rest(specialize(closed, variables)) {
    rest = modus_ponens(rest, specialize(terminates, rest.conclusion().left().argument()));
  }
  std::vector<Term> variables;
  Thm rest;
};

Thm total_induction(const Thm& partial, const Thm& terminates) {
  InDomain rule(partial, terminates);
  std::vector<Term> cases;
  for (const Term& premise : premises_of(rule.rest.conclusion())) {
    const OpenRule step = open_rule(premise);
    cases.push_back(make_rule(step.parameters, std::span(step.premises).subspan(1), step.conclusion));
    const Thm instance = specialize(Thm::assume(cases.back()), step.parameters);
    rule.rest = modus_ponens(rule.rest, generalize(step.parameters, discharge(step.premises.front(), instance)));
  }
  return generalize(rule.variables, discharge(cases, rule.rest));
}

/// Derives elimination rules by induction on a0 and a1, for the goal `⟦x = a0; xa = a1⟧ ⟹ P`.
class Eliminator {
 public:
  Eliminator(const FunctionRules& rules, std::size_t function) : simps_(rules.simps), induct_(rules.inducts[function]) {
    const OpenRule rule = open_rule(induct_.conclusion());
    const Spine goal = spine_of(rule.conclusion);
    for (const Term& argument : goal.arguments) {
      const auto is_taken = [&](Name name) { return std::ranges::count(subjects_, name, &Term::name) != 0; };
      subjects_.push_back(fresh_local(variant_name("x", is_taken), argument.type()));
    }
    const std::span<const Term> predicates = std::span(rule.parameters).subspan(subjects_.size());
    std::vector<Term> goals;
    for (const Term& predicate : predicates) {
      const std::vector<Term> arguments = fresh_locals("a", argument_types(predicate.type()));
      goals.push_back(lambda_all(
          arguments, predicate == goal.head ? make_rule({}, equate(subjects_, arguments), thesis_) : true_term()));
    }
    induct_ = specialize(induct_, joined(subjects_, goals));
    for (const Term& premise : rule.premises) {
      const OpenRule step = open_rule(premise);
      steps_.push_back({step.parameters, substitute_all(replacing(predicates, goals), step.premises),
                        head_of(step.conclusion) == goal.head});
    }
  }

  /// f x xa
  Term applied() const {
    const auto own = std::ranges::find_if(steps_, &Step::is_own);
    const Thm& simp = simps_[static_cast<std::size_t>(own - steps_.begin())];
    return apply_all(without_arguments(open_rule(simp.conclusion()).conclusion.left(), subjects_.size()), subjects_);
  }

  /// The rule whose major premise is `property (f x xa)`.
  Thm eliminate(const Term& property) const {
    const Thm major = Thm::assume(property.open(applied()));
    std::vector<Term> cases;
    Thm rule = induct_;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      const Step& step = steps_[i];
      const Thm goal = step.is_own ? prove_step(i, property, major, cases) : truth();
      rule = modus_ponens(rule, generalize(step.variables, discharge(step.premises, goal)));
    }
    for (const Term& subject : subjects_) rule = modus_ponens(rule, Thm::refl(subject));
    return discharge(major.conclusion(), discharge(cases, rule));
  }

 private:
  struct Step {
    std::vector<Term> variables;
    std::vector<Term> premises;
    bool is_own;
  };

  /// Adds the case that the step needs to `cases`, unless its right side contradicts the major premise.
  Thm prove_step(std::size_t position, const Term& property, const Thm& major, std::vector<Term>& cases) const {
    const Thm simp = specialize(simps_[position], steps_[position].variables);
    const std::vector<Term> guards = premises_of(simp.conclusion());
    const Thm value = modus_ponens(simp, assume_all(guards));
    const std::vector<Term> arguments = spine_of(lhs(value)).arguments;
    const std::vector<Term> equations = equate(subjects_, std::span(arguments).last(subjects_.size()));
    Thm at_patterns = Thm::refl(without_arguments(lhs(value), subjects_.size()));
    for (const Term& equation : equations) at_patterns = Thm::combine(at_patterns, Thm::assume(equation));
    const Thm known = Thm::eq_mp(cong_context(property, Thm::trans(at_patterns, value)), major);

    const Term& outcome = known.conclusion();
    if (outcome == false_term()) return discharge(equations, false_elim(known, thesis_));
    if (outcome == make_not(true_term())) return discharge(equations, false_elim(not_elim(known, truth()), thesis_));
    std::vector<Thm> given = assume_all(joined(equations, guards));
    if (outcome != true_term() && outcome != make_not(false_term())) {
      given.push_back(property.body().is_equation() ? Thm::sym(known) : known);
    }
    cases.push_back(make_rule(steps_[position].variables, conclusions_of(given), thesis_));
    return discharge(equations, modus_ponens(specialize(Thm::assume(cases.back()), steps_[position].variables), given));
  }

  std::span<const Thm> simps_;
  Thm induct_;  ///< At the subjects and the goal.
  Term thesis_ = fresh_local("P", Type::boolean());
  std::vector<Term> subjects_;
  std::vector<Step> steps_;
};

}  // namespace

FunctionRules without_domain(const FunctionRules& partial, const Thm& terminates) {
  FunctionRules total;
  for (const Thm& simp : partial.simps) {
    const InDomain rule(simp, terminates);
    total.simps.push_back(generalize(rule.variables, rule.rest));
  }
  for (const Thm& induct : partial.inducts) total.inducts.push_back(total_induction(induct, terminates));
  return total;
}

Thm prove_function_cases(const Theory& theory, const Scheme& scheme, const Thm& complete, std::size_t function) {
  if (scheme.system.functions.size() == 1) return complete;
  const Tuples tuples(theory);
  const Term thesis = fresh_local("P", Type::boolean());
  const Term x = fresh_local("x", tuples.tuple_type(scheme.system.parameter_types(function)));
  const Term y = fresh_local("y", x.type());
  const Term packed = fresh_local("z", scheme.packing.domain());
  const auto goal_at = [&](const Term& value) { return make_rule_imp(Term::equation(x, value), thesis); };
  const std::vector<CaseClause> clauses{{scheme.packing.argument(function, {&y, 1}), goal_at(y)},
                                        {packed, true_term()}};
  const Term goal = compile_case(theory, packed, clauses).term;
  const auto reduced = [&](const Thm& theorem, const Term& argument) {
    return prove_case_reduction(theory, substitute({.terms = {{packed, argument}}}, goal), theorem.conclusion());
  };

  std::vector<Term> cases;
  std::vector<Thm> instances;
  for (const Equation& equation : scheme.system.equations) {
    Thm holds = truth();
    if (equation.function == function) {
      cases.push_back(make_rule(equation.variables, equation.guards, goal_at(tuples.tuple(equation.arguments))));
      holds = modus_ponens(specialize(Thm::assume(cases.back()), equation.variables), assume_all(equation.guards));
    }
    instances.push_back(Thm::eq_mp(Thm::sym(reduced(holds, scheme.packing.argument(equation))), holds));
  }
  const Term own = scheme.packing.argument(function, {&x, 1});
  const Thm at_own = substitute({.terms = {{packed, own}}}, scheme.by_patterns(complete, packed, goal, instances));
  const Thm holds = Thm::eq_mp(prove_case_reduction(theory, at_own.conclusion(), goal_at(x)), at_own);
  return discharge(cases, modus_ponens(holds, Thm::refl(x)));
}

std::vector<Thm> prove_eliminations(const FunctionRules& total, std::size_t function) {
  const Eliminator eliminator(total, function);
  const Type type = eliminator.applied().type();
  const Term value = fresh_local("value", type);
  std::vector<Thm> rules{eliminator.eliminate(Term::lambda(value, Term::equation(value, fresh_local("y", type))))};
  if (type == Type::boolean()) {
    rules.push_back(eliminator.eliminate(Term::lambda(value, value)));
    rules.push_back(eliminator.eliminate(Term::lambda(value, make_not(value))));
  }
  return rules;
}

}  // namespace scholium
