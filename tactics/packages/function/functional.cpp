#include "tactics/packages/function/functional.hpp"

#include <cstddef>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_patterns.hpp"
#include "tactics/packages/datatype/case_reduction.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

Term recursion_variable(const Packing& packing) {
  return fresh_local("f", Type::function(packing.domain(), packing.range()));
}

Term packed_right(const Packing& packing, const Equation& equation) {
  return packing.value(equation.function, equation.right);
}

Equation with_fresh_variables(const Equation& equation) {
  std::vector<Term> variables;
  for (const Term& variable : equation.variables) variables.push_back(fresh_local(variable.name(), variable.type()));
  Equation renamed = equation.substituted(replacing(equation.variables, variables));
  renamed.variables = std::move(variables);
  return renamed;
}

/// ⋀variables. ⟦guards; argument = pattern⟧ ⟹ value = right
Term agreement_with(const Packing& packing, const Equation& equation, const Term& argument, const Term& value) {
  const Term applies = Term::equation(argument, packing.argument(equation));
  return make_rule(equation.variables, equation.guards,
                   make_rule_imp(applies, Term::equation(value, packed_right(packing, equation))));
}

/// Proofs that equations agree, in either order, from the theorems of `compatibility_conditions`.
class Compatibility {
 public:
  Compatibility(const Packing& packing, const std::vector<Equation>& equations, std::vector<Thm> theorems)
      : packing_(packing), equations_(equations), theorems_(std::move(theorems)) {}

  /// From the guards of equation `own`, the `agreement_with` equation `other` of its pattern and its right side.
  Thm agreement(std::size_t own, std::size_t other) const {
    const Equation& mine = equations_[own];
    const Equation theirs = with_fresh_variables(equations_[other]);
    const Term applies = Term::equation(packing_.argument(mine), packing_.argument(theirs));
    const Thm agrees = own <= other
                           ? modus_ponens(instance(own, other, mine, theirs), Thm::assume(applies))
                           : Thm::sym(modus_ponens(instance(other, own, theirs, mine), Thm::sym(Thm::assume(applies))));
    return generalize(theirs.variables, discharge(theirs.guards, discharge(applies, agrees)));
  }

 private:
  Thm instance(std::size_t i, std::size_t j, const Equation& first, const Equation& second) const {
    const Thm& theorem = theorems_[i * (2 * equations_.size() - i + 1) / 2 + (j - i)];
    return modus_ponens(specialize(theorem, joined(first.variables, second.variables)),
                        assume_all(joined(first.guards, second.guards)));
  }

  const Packing& packing_;
  const std::vector<Equation>& equations_;
  std::vector<Thm> theorems_;
};

std::vector<Equation> equations_under(const Substitution& substitution, const EquationSystem& system) {
  std::vector<Equation> equations;
  for (const Equation& equation : system.equations) equations.push_back(equation.substituted(substitution));
  return equations;
}

}  // namespace

Functional functional_by_cases(const Theory& theory, const EquationSystem& system, const Packing& packing) {
  const Term recursion = recursion_variable(packing);
  std::vector<CaseClause> clauses;
  for (const Equation& equation : equations_under(replacing(system.functions, packing.unpack(recursion)), system)) {
    clauses.push_back({packing.argument(equation), packed_right(packing, equation)});
  }
  const Term x = fresh_local("x", packing.domain());
  Functional functional{recursion, Term::lambda(x, compile_case(theory, x, clauses).term), {}};
  for (const CaseClause& clause : clauses) {
    functional.values.push_back(prove_case_reduction(theory, functional.body.open(clause.pattern), clause.body));
  }
  return functional;
}

std::vector<Term> compatibility_conditions(const EquationSystem& system, const Packing& packing) {
  std::vector<Term> conditions;
  for (std::size_t i = 0; i < system.equations.size(); ++i) {
    const Equation& first = system.equations[i];
    for (const Equation& later : std::span(system.equations).subspan(i)) {
      const Equation second = with_fresh_variables(later);
      const Term overlap = Term::equation(packing.argument(first), packing.argument(second));
      const Term agree = Term::equation(packed_right(packing, first), packed_right(packing, second));
      conditions.push_back(make_rule(joined(first.variables, second.variables), joined(first.guards, second.guards),
                                     make_rule_imp(overlap, agree)));
    }
  }
  return conditions;
}

Functional functional_by_choice(const EquationSystem& system, const Packing& packing, std::span<const Thm> compatible) {
  const Term recursion = recursion_variable(packing);
  const Substitution unpacking = replacing(system.functions, packing.unpack(recursion));
  const std::vector<Equation> equations = equations_under(unpacking, system);
  std::vector<Thm> instances;
  for (const Thm& theorem : compatible) instances.push_back(instantiate(unpacking, theorem));
  const Compatibility compatibility(packing, equations, std::move(instances));

  const Term x = fresh_local("x", packing.domain());
  const Term y = fresh_local("y", packing.range());
  std::vector<Term> agreements;
  for (const Equation& equation : equations) agreements.push_back(agreement_with(packing, equation, x, y));
  Functional functional{
      recursion, Term::lambda(x, call(Constant::choice(), {Term::lambda(y, make_conj(agreements))})), {}};

  for (std::size_t i = 0; i < equations.size(); ++i) {
    const Equation& equation = equations[i];
    const Term pattern = packing.argument(equation);
    std::vector<Thm> agree;
    for (std::size_t j = 0; j < equations.size(); ++j) agree.push_back(compatibility.agreement(i, j));
    const Term exists = make_ex(y, functional.body.open(pattern).argument().open(y));
    const Thm chosen = beta_normal(ex_choose(ex_intro(exists, packed_right(packing, equation), conj_intro(agree))));
    const Thm own = specialize(conj_parts(chosen, equations.size())[i], equation.variables);
    functional.values.push_back(modus_ponens(modus_ponens(own, assume_all(equation.guards)), Thm::refl(pattern)));
  }
  return functional;
}

}  // namespace scholium
