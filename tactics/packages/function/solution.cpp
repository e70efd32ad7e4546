#include "tactics/packages/function/solution.hpp"

#include <cstddef>
#include <string>
#include <utility>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_reduction.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

Term solution_of(const Theory& theory, const Term& step) {
  return call(library_constant(theory, "recursion_solution"), {step});
}

/// P, Q, R, S, and then P5, P6, …
Name predicate_name(std::size_t position) {
  return position < 4 ? std::string(1, "PQRS"[position]) : "P" + std::to_string(position + 1);
}

class PartialProver {
 public:
  PartialProver(const Solution& solution, const Thm& complete, const CallRelation& relation)
      : solution_(solution),
        theory_(solution.theory),
        scheme_(solution.scheme),
        complete_(complete),
        domain_(relation.domain),
        packed_(solution_of(theory_, solution.step)) {
    std::span<const Thm> rest = relation.related;
    for (const Dependence& dependence : scheme_.dependences) {
      related_.push_back(rest.first(dependence.calls.size()));
      rest = rest.subspan(dependence.calls.size());
    }
  }

  std::vector<Thm> simps() const {
    const Term& f = solution_.recursion;
    std::vector<Thm> values;
    std::vector<Thm> independent;
    for (std::size_t i = 0; i < equations().size(); ++i) {
      const Term agrees = agreement_below(scheme_.packing.argument(equations()[i]));
      const Thm value = discharge(agrees, step_value(i, Thm::assume(agrees)));
      values.push_back(own_value(value));
      independent.push_back(discharge(agrees, Thm::trans(undischarge(value), Thm::sym(values.back()))));
    }
    const Term x = fresh_local("x", scheme_.packing.domain());
    const Term same_step = Term::equation(solution_.step(f)(x), solution_.step(packed_)(x));
    const Thm local = generalize(
        x, generalize(f, scheme_.by_patterns(complete_, x, make_rule_imp(agreement_below(x), same_step), independent)));
    const Thm rule =
        instance_of(library_theorem(theory_, "recursion_on_domain"), {in_domain(), calls(), solution_.step, x});
    const Thm unfolds = generalize(x, modus_ponens(modus_ponens(rule, domain_), local));

    std::vector<Thm> simps;
    for (std::size_t i = 0; i < equations().size(); ++i) {
      const Equation& equation = equations()[i];
      const Thm at_pattern = specialize(unfolds, scheme_.packing.argument(equation));
      const Thm unpacked =
          unpack(equation.function, equation.arguments, Thm::trans(undischarge(at_pattern), values[i]));
      const Thm result = rewrite_rhs(unpacked, prove_case_reduction(theory_, rhs(unpacked), equation.right));
      const Thm stated = restate(discharge(equation.guards, result), scheme_.system.statement(equation));
      simps.push_back(generalize(equation.variables, discharge(at_pattern.conclusion().left(), stated)));
    }
    return simps;
  }

  std::vector<Thm> inducts() const {
    std::vector<Term> predicates;
    for (std::size_t k = 0; k < scheme_.system.functions.size(); ++k) {
      predicates.push_back(
          fresh_local(predicate_name(k), function_type(scheme_.system.parameter_types(k), Type::boolean())));
    }
    const Term packed = scheme_.packing.pack_predicates(predicates);
    const auto unpacking = [&](std::size_t function, std::span<const Term> arguments) {
      return prove_case_reduction(theory_, packed.open(scheme_.packing.argument(function, arguments)),
                                  apply_all(predicates[function], arguments));
    };

    std::vector<Term> cases;
    std::vector<Thm> steps;
    for (std::size_t i = 0; i < equations().size(); ++i) {
      const Equation& equation = equations()[i];
      const Term pattern = scheme_.packing.argument(equation);
      const Term hypothesis = holds_below(pattern, packed);
      std::vector<Thm> given = assume_all(joined(std::vector{in_domain()(pattern)}, equation.guards));
      for (std::size_t j = 0; j < related_[i].size(); ++j) {
        const Call& call = scheme_.dependences[i].calls[j];
        given.push_back(
            call.close(Thm::eq_mp(unpacking(call.function, call.arguments), at_call(i, j, Thm::assume(hypothesis)))));
      }
      const Thm goal = unpacking(equation.function, equation.arguments);
      cases.push_back(make_rule(equation.variables, conclusions_of(given), rhs(goal)));
      const Thm holds = modus_ponens(specialize(Thm::assume(cases.back()), equation.variables), given);
      steps.push_back(discharge(in_domain()(pattern), discharge(hypothesis, Thm::eq_mp(Thm::sym(goal), holds))));
    }
    const Term x = fresh_local("x", scheme_.packing.domain());
    const Term step = make_rule({}, std::vector{in_domain()(x), holds_below(x, packed)}, packed.open(x));
    const Thm rule =
        instance_of(library_theorem(theory_, "recursion_domain_induct"), {in_domain(), calls(), packed, x});
    const Thm everywhere = generalize(
        x, modus_ponens(modus_ponens(rule, domain_), generalize(x, scheme_.by_patterns(complete_, x, step, steps))));

    std::vector<Thm> inducts;
    for (std::size_t k = 0; k < predicates.size(); ++k) {
      std::vector<Term> arguments;
      for (const Type type : scheme_.system.parameter_types(k))
        arguments.push_back(fresh_local("a" + std::to_string(arguments.size()), type));
      const Thm instance = specialize(everywhere, scheme_.packing.argument(k, arguments));
      const Thm unpacked = unpacking(k, arguments);
      const Thm holds = Thm::eq_mp(unpacked, coerce(undischarge(instance), lhs(unpacked)));
      inducts.push_back(
          generalize(joined(arguments, predicates), discharge(instance.conclusion().left(), discharge(cases, holds))));
    }
    return inducts;
  }

 private:
  const std::vector<Equation>& equations() const { return scheme_.system.equations; }
  const Term& in_domain() const { return lhs(domain_); }
  const Term& calls() const { return rhs(domain_).argument(); }

  /// ⋀y. R y x ⟹ predicate y
  Term holds_below(const Term& x, const Term& predicate) const {
    const Term y = fresh_local("y", x.type());
    return make_rule_all(y, make_rule_imp(beta_apply(calls(), std::vector{y, x}), predicate.open(y)));
  }

  /// That the variable for recursive calls agrees with the solution on whatever `x` calls.
  Term agreement_below(const Term& x) const {
    const Term y = fresh_local("y", x.type());
    return holds_below(x, Term::lambda(y, Term::equation(solution_.recursion(y), packed_(y))));
  }

  /// What `below`, a theorem of `holds_below` the pattern of an equation, says of one of its calls.
  Thm at_call(std::size_t equation, std::size_t call, const Thm& below) const {
    const Term argument = scheme_.argument(scheme_.dependences[equation].calls[call]);
    return modus_ponens(specialize(below, argument), related_[equation][call]);
  }

  /// From ⊢ solution (packed arguments) = v, ⊢ f arguments = unpacked v.
  Thm unpack(std::size_t function, std::span<const Term> arguments, const Thm& equation) const {
    const Term v = fresh_local("v", scheme_.packing.range());
    const Term unpacker = Term::lambda(v, scheme_.packing.unpack_value(function, v));
    return Thm::trans(apply_definition(solution_.definitions[function], arguments), cong_context(unpacker, equation));
  }

  /// From the `agreement_below` the pattern, ⊢ step recursion pattern = right, with the constants on the right.
  Thm step_value(std::size_t position, const Thm& agrees) const {
    const Dependence& dependence = scheme_.dependences[position];
    Thm replacement =
        instantiate(replacing(scheme_.others, scheme_.packing.unpack(solution_.recursion)), dependence.replacement);
    for (std::size_t j = 0; j < dependence.calls.size(); ++j) {
      const Call& call = dependence.calls[j];
      replacement = modus_ponens(
          replacement, call.close(unpack(call.function, call.arguments, Thm::sym(at_call(position, j, agrees)))));
    }
    const Term v = fresh_local("v", lhs(replacement).type());
    const Term packer = Term::lambda(v, scheme_.packing.value(equations()[position].function, v));
    const Thm packed = cong_context(packer, Thm::sym(replacement));
    const Thm& step = solution_.steps[position];
    return Thm::trans(rewrite_rhs(step, prove_convertible(rhs(step), lhs(packed))), packed);
  }

  /// The `step_value`, with its agreement as a premise, where the recursive calls go to the solution itself.
  Thm own_value(const Thm& value) const {
    const Thm instance = substitute({.terms = {{solution_.recursion, packed_}}}, value);
    const OpenRule trivial = open_rule(instance.conclusion().left());
    return modus_ponens(
        instance, generalize(trivial.parameters, discharge(trivial.premises, Thm::refl(trivial.conclusion.left()))));
  }

  const Solution& solution_;
  const Theory& theory_;
  const Scheme& scheme_;
  Thm complete_;
  Thm domain_;
  Term packed_;                                ///< The solution.
  std::vector<std::span<const Thm>> related_;  ///< For each equation.
};

}  // namespace

Scheme::Scheme(const Theory& theory, EquationSystem equations) : system(std::move(equations)), packing(theory, system) {
  for (const Term& function : system.functions) others.push_back(fresh_local(function.name(), function.type()));
  for (const Equation& equation : system.equations) dependences.push_back(find_calls(theory, system, others, equation));
}

Term Scheme::completeness() const {
  const Term thesis = fresh_local("P", Type::boolean());
  const Term x = fresh_local("x", packing.domain());
  std::vector<Term> cases;
  for (const Equation& equation : system.equations) {
    const Term applies = Term::equation(x, packing.argument(equation));
    cases.push_back(make_rule(equation.variables, equation.guards, make_rule_imp(applies, thesis)));
  }
  return make_rule(std::vector{thesis, x}, cases, thesis);
}

Thm Scheme::by_patterns(const Thm& complete, const Term& x, const Term& goal, std::span<const Thm> instances) const {
  const Term predicate = Term::lambda(x, goal);
  Thm result = specialize(specialize(complete, goal), x);
  for (std::size_t i = 0; i < instances.size(); ++i) {
    const Equation& equation = system.equations[i];
    const Term applies = Term::equation(x, packing.argument(equation));
    const Thm transport = cong_context(predicate, Thm::sym(Thm::assume(applies)));
    const Thm holds = Thm::eq_mp(transport, coerce(instances[i], lhs(transport)));
    result =
        modus_ponens(result, generalize(equation.variables, discharge(equation.guards, discharge(applies, holds))));
  }
  return result;
}

Solution define_solution(const Theory& theory, Name name, Scheme scheme, const Functional& functional) {
  const Defined step =
      define_constant(theory, name.str() + ".step", Term::lambda(functional.recursion, functional.body), true);
  Solution solution{step.theory, std::move(scheme), step.constant, functional.recursion, {}, {}};
  EquationSystem& system = solution.scheme.system;
  const Packing& packing = solution.scheme.packing;
  for (std::size_t i = 0; i < system.equations.size(); ++i) {
    const Thm unfolded =
        apply_definition(step.definition, std::vector{functional.recursion, packing.argument(system.equations[i])});
    const Thm& value = functional.values[i];
    solution.steps.push_back(Thm::trans(rewrite_rhs(unfolded, prove_convertible(rhs(unfolded), lhs(value))), value));
  }

  Substitution to_constants;
  const std::vector<Term> bodies = packing.unpack(solution_of(theory, step.constant));
  for (std::size_t k = 0; k < bodies.size(); ++k) {
    const Defined function = define_constant(solution.theory, system.functions[k].name(), bodies[k]);
    solution.theory = function.theory;
    solution.definitions.push_back(function.definition);
    to_constants.terms.emplace_back(std::exchange(system.functions[k], function.constant), function.constant);
  }
  for (Equation& equation : system.equations) equation = equation.substituted(to_constants);
  for (Dependence& dependence : solution.scheme.dependences) dependence = dependence.substituted(to_constants);
  return solution;
}

FunctionRules derive_partial_rules(const Solution& solution, const Thm& complete, const CallRelation& relation) {
  const PartialProver prover(solution, complete, relation);
  return {prover.simps(), prover.inducts()};
}

}  // namespace scholium
