#include "tactics/packages/datatype/recursor.hpp"

#include <cstddef>
#include <functional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/defined_function.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/coding.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/rewriting.hpp"

// The recursors are the parts of one function from the sum of the members to the sum of the results. It
// solves `f = step f`, where `step` takes its argument apart and calls the handler. The library has a
// candidate, `solution step`, that satisfies the equation wherever it is `settled`, and induction shows that
// to be everywhere.

namespace scholium {
namespace {

std::vector<Term> handler_variables(const Family& family, std::span<const Type> results) {
  std::vector<Type> types;
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) {
      const std::vector<Term> inputs = joined(variant.arguments, result_variables(variant, results));
      types.push_back(function_type(types_of(inputs), results[variant.member]));
    }
  }
  return fresh_locals("f", types);
}

class RecursorDerivation {
 public:
  RecursorDerivation(const Theory& theory, const FreeFamily& family, Name step_name)
      : theory_(theory),
        family_(family),
        coding_(theory),
        types_(mapped(family.members, &Member::type)),
        results_(fresh_type_variables(types_.size(), types_)),
        handlers_(handler_variables(family.members, results_)),
        unknown_(fresh_local("f", Type::function(coding_.sum(types_), coding_.sum(results_)))),
        choices_(mapped(family.members, [&](const Member& member) { return branches_of(member); })),
        step_(Function::define(step_name, joined(handlers_, {unknown_}), step_body())),
        functional_(lhs(step_.equation).function()),
        solution_(call(library_constant(theory, "recursion_solution"), {functional_})),
        unfoldings_(mapped(family.members, [&](const Member& member) { return unfold_step(member); })) {}

  Recursors derive(std::span<const Name> names) const {
    const std::vector<Thm> settled = prove_settled();
    std::vector<Function> recursors;
    for (const Member& member : family_.members) {
      const std::size_t index = recursors.size();
      recursors.push_back(
          Function::define(names[index], joined(handlers_, {member.value}), part_of(solution_, index, member.value)));
    }
    Recursors derived{results_, handlers_};
    for (std::size_t i = 0; i < recursors.size(); ++i) {
      const Thm solved = match_mp(library_theorem(theory_, "recursion_settledD"), {settled[i]});
      derived.functions.push_back(lhs(recursors[i].equation).function());
      derived.equations.push_back(mapped(family_.members[i].variants, [&](const Variant& variant) {
        return recursion_equation(variant, solved, recursors);
      }));
    }
    return derived;
  }

 private:
  /// Proves an equation about an element of the argument at a position.
  using ElementEquation = std::function<Thm(std::size_t, const Element&)>;

  Term as_input(std::size_t member, const Term& value) const { return coding_.inject(types_, member, value); }
  Term part_of(const Term& function, std::size_t member, const Term& value) const {
    return coding_.project(types_.size(), member, function(as_input(member, value)));
  }
  Term injection(std::size_t member) const {
    const Term result = fresh_local("r", results_[member]);
    return Term::lambda(result, coding_.inject(results_, member, result));
  }
  Term projection(std::size_t member) const {
    const Term output = fresh_local("r", unknown_.type().range());
    return Term::lambda(output, coding_.project(types_.size(), member, output));
  }

  const Term& handler_of(const Variant& variant) const {
    std::size_t position = variant.position;
    for (std::size_t i = 0; i < variant.member; ++i) position += family_.members[i].variants.size();
    return handlers_[position];
  }

  /// ⊢ handler arguments results = handler arguments results', from the equations between the results.
  Thm handler_congruence(const Variant& variant, const ElementEquation& equation) const {
    std::vector<Thm> results;
    for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
      if (!variant.recurrences[i]) continue;
      const Element element(variant.arguments[i], *variant.recurrences[i]);
      results.push_back(abstract_all(element.indices, equation(i, element)));
    }
    return congruent(apply_all(handler_of(variant), variant.arguments), results);
  }

  /// The branches that call each handler with the results of `unknown_`.
  Substitution branches_of(const Member& member) const {
    const std::vector<Term> branches = mapped(member.variants, [&](const Variant& variant) {
      const Thm handled = handler_congruence(variant, [&](std::size_t i, const Element& element) {
        return Thm::refl(part_of(unknown_, variant.recurrences[i]->member, element.value));
      });
      return lambda_all(variant.arguments, lhs(handled));
    });
    return family_.cases[member.variants.front().member].choosing(branches);
  }

  Term step_body() const {
    std::vector<Term> parts;
    for (std::size_t i = 0; i < types_.size(); ++i) {
      const Term& value = family_.members[i].value;
      const Term analysis = substitute(choices_[i], family_.cases[i].function);
      parts.push_back(Term::lambda(value, coding_.inject(results_, i, analysis(value))));
    }
    return coding_.select(parts);
  }

  /// ⊢ step unknown (C xs) = handler xs results, for each variant.
  std::vector<Thm> unfold_step(const Member& member) const {
    return mapped(member.variants, [&](const Variant& variant) {
      const std::size_t index = variant.member;
      const Thm applied = cong_function(step_.equation, as_input(index, variant.value));
      const Thm analysed = instantiate(choices_[index], family_.cases[index].equations[variant.position]);
      return beta_normal(calculate(
          {rewrite_rhs(applied, coding_.reduce_selection(rhs(applied))), cong_argument(injection(index), analysed)}));
    });
  }

  Thm unfold_solution(const Variant& variant) const {
    return instantiate({.terms = {{unknown_, solution_}}}, unfoldings_[variant.member][variant.position]);
  }

  Term settled_at(const Term& input) const {
    return call(library_constant(theory_, "recursion_settled"), {functional_, input});
  }

  /// ⊢ settled step value, for each member.
  std::vector<Thm> prove_settled() const {
    std::vector<Term> predicates;
    for (const Member& member : family_.members) {
      predicates.push_back(Term::lambda(member.value, settled_at(as_input(predicates.size(), member.value))));
    }
    const Term input = fresh_local("z", unknown_.type().domain());
    const Term agreement =
        make_rule_all(input, make_rule_imp(settled_at(input), Term::equation(unknown_(input), solution_(input))));
    return prove_by_induction(family_, predicates, [&](const Variant& variant, const Hypotheses& hypotheses) {
      const Thm same_results = handler_congruence(variant, [&](std::size_t i, const Element& element) {
        const Thm settled = specialize(*hypotheses[i], element.indices);
        const Thm agrees = modus_ponens(specialize(Thm::assume(agreement), settled.conclusion().argument()), settled);
        return cong_argument(projection(variant.recurrences[i]->member), agrees);
      });
      const Thm same_step =
          calculate({unfoldings_[variant.member][variant.position],
                     cong_argument(injection(variant.member), same_results), Thm::sym(unfold_solution(variant))});
      return conclude(library_theorem(theory_, "recursion_settledI"),
                      settled_at(as_input(variant.member, variant.value)),
                      {generalize(unknown_, discharge(agreement, same_step))});
    });
  }

  /// `solved` is ⊢ solution value = step solution value.
  Thm recursion_equation(const Variant& variant, const Thm& solved, std::span<const Function> recursors) const {
    const std::size_t index = variant.member;
    const Thm here = instantiate({.terms = {{family_.members[index].value, variant.value}}}, solved);
    const Thm projected = beta_normal(cong_argument(projection(index), calculate({here, unfold_solution(variant)})));
    const Thm folded = handler_congruence(variant, [&](std::size_t i, const Element& element) {
      return Thm::sym(recursors[variant.recurrences[i]->member].at(element.value));
    });
    const Rewritten cancelled = bottom_up(rhs(projected), rewriting_with(coding_.inverse_laws()));
    return calculate({recursors[index].at(variant.value), rewrite_rhs(projected, cancelled), folded});
  }

  const Theory& theory_;
  const FreeFamily& family_;
  const Coding coding_;
  const std::vector<Type> types_, results_;
  const std::vector<Term> handlers_;
  const Term unknown_;
  const std::vector<Substitution> choices_;
  const Function step_;
  const Term functional_, solution_;
  const std::vector<std::vector<Thm>> unfoldings_;
};

}  // namespace

Recursors Recursors::choosing(std::span<const Type> other_results, std::span<const Term> other_handlers) const {
  Substitution substitution;
  for (std::size_t i = 0; i < results.size(); ++i) substitution.types.emplace_back(results[i], other_results[i]);
  for (std::size_t i = 0; i < handlers.size(); ++i) {
    substitution.terms.emplace_back(Term::variable(handlers[i].name(), other_handlers[i].type(), handlers[i].serial()),
                                    other_handlers[i]);
  }
  return {{other_results.begin(), other_results.end()},
          {other_handlers.begin(), other_handlers.end()},
          mapped(functions, [&](const Term& function) { return substitute(substitution, function); }),
          mapped(equations, [&](const std::vector<Thm>& of_member) {
            return mapped(of_member, [&](const Thm& equation) { return instantiate(substitution, equation); });
          })};
}

Recursors define_recursors(const Theory& theory, const FreeFamily& family, std::span<const Name> names) {
  return RecursorDerivation(theory, family, names.front().str() + ".step").derive(names);
}

std::vector<Term> result_variables(const Variant& variant, std::span<const Type> results) {
  std::vector<Term> variables;
  for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
    if (const auto& recurrence = variant.recurrences[i]) {
      const Element element(variant.arguments[i], *recurrence);
      variables.push_back(fresh_local("r", function_type(types_of(element.indices), results[recurrence->member])));
    }
  }
  return variables;
}

}  // namespace scholium
