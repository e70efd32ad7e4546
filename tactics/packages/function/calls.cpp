#include "tactics/packages/function/calls.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// What is bound and what is known on the way down to a subterm.
struct Surroundings {
  std::vector<Term> variables;
  std::vector<Term> context;
};

/// Rewrites each function to its counterpart, and notes every call at which it had to assume that they agree.
class CallFinder {
 public:
  CallFinder(const Theory& theory, const EquationSystem& system, std::span<const Term> others)
      : theory_(theory), system_(system), others_(others), to_others_(replacing(system.functions, others)) {}

  Rewritten replace(const Term& term, const Surroundings& around) {
    checkpoint();
    if (!mentions_any(term, system_.functions)) return std::nullopt;
    if (term.is_abstraction()) return pointwise(term, around);
    const auto function = std::ranges::find(system_.functions, head_of(term));
    if (function != system_.functions.end()) {
      const auto position = static_cast<std::size_t>(function - system_.functions.begin());
      if (argument_count(term) < system_.arities[position]) return pointwise(term, around);
      if (argument_count(term) == system_.arities[position]) return at_call(position, term, around);
    }
    for (const Thm& rule : congruences_for(term)) {
      if (Rewritten step = by_congruence(rule, term, around)) return step;
    }
    const Rewritten in_function = replace(term.function(), around);
    return cong(term, in_function, replace(term.argument(), around));
  }

  std::vector<Call> calls;

 private:
  Term counterpart(const Term& term) const { return substitute(to_others_, term); }

  Thm pointwise(const Term& function, const Surroundings& around) {
    const Opened opened = open_fresh(function);
    const Rewritten step = replace(opened.body, {joined(around.variables, {opened.variable}), around.context});
    return coerce(Thm::abstract(opened.variable, *step), Term::equation(function, counterpart(function)));
  }

  Thm at_call(std::size_t function, const Term& term, const Surroundings& around) {
    Call call{around.variables, around.context, function, spine_of(term).arguments};
    const Term relevant = make_rule({}, call.context, Term::equation(term, term));
    std::erase_if(call.variables, [&](const Term& variable) { return !relevant.mentions(variable); });

    Thm in_arguments = Thm::refl(others_[function]);
    for (const Term& argument : call.arguments) {
      in_arguments = Thm::combine(in_arguments, or_refl(argument, replace(argument, around)));
    }
    const Term agreement = make_rule(call.variables, call.context, Term::equation(term, lhs(in_arguments)));
    const Thm agrees = modus_ponens(specialize(Thm::assume(agreement), call.variables), assume_all(call.context));
    calls.push_back(std::move(call));
    return Thm::trans(agrees, in_arguments);
  }

  /// The newest first.
  std::vector<Thm> congruences_for(const Term& term) {
    const Term& head = head_of(term);
    if (!head.is_constant()) return {};
    if (!declared_) declared_ = theorems_of(library_facts(theory_, "fundef_cong"));
    std::vector<Thm> rules;
    for (auto rule = declared_->rbegin(); rule != declared_->rend(); ++rule) {
      const Term& conclusion = conclusion_of(rule->conclusion());
      if (conclusion.is_equation() && is_call(conclusion.left(), head.constant(), argument_count(term))) {
        rules.push_back(*rule);
      }
    }
    if (const Datatype* datatype = datatype_of_case(theory_, head.constant())) rules.push_back(datatype->case_cong);
    return rules;
  }

  /// A congruence rule states its contexts in terms of its right side, so that is where the functions go.
  Rewritten by_congruence(const Thm& rule, const Term& term, const Surroundings& around) {
    const Term reversed = Term::equation(counterpart(term), term);
    const std::optional<Bindings> bindings = match(conclusion_of(rule.conclusion()), reversed);
    if (!bindings) return std::nullopt;
    Thm instance = (*bindings)(rule);
    std::vector<OpenRule> branches;
    for (const Term& premise : premises_of(instance.conclusion())) branches.push_back(open_rule(premise));
    if (!std::ranges::all_of(branches, [&](const OpenRule& branch) { return is_usable(branch); })) return std::nullopt;

    for (const OpenRule& branch : branches) {
      const Term& part = branch.conclusion.right();
      const Surroundings inside{joined(around.variables, branch.parameters), joined(around.context, branch.premises)};
      const Thm equation = Thm::sym(or_refl(part, replace(part, inside)));
      instance = modus_ponens(instance, generalize(branch.parameters, discharge(branch.premises, equation)));
    }
    return Thm::sym(coerce(instance, reversed));
  }

  bool is_usable(const OpenRule& branch) const {
    const auto is_known = [&](const Term& term) { return !mentions_any(term, others_) && !has_schematics(term); };
    const Term& equation = branch.conclusion;
    return equation.is_equation() && is_known(equation.right()) && std::ranges::all_of(branch.premises, is_known) &&
           convertible(equation.left(), counterpart(equation.right()));
  }

  const Theory& theory_;
  const EquationSystem& system_;
  std::span<const Term> others_;
  Substitution to_others_;
  std::optional<std::vector<Thm>> declared_;
};

}  // namespace

Thm Call::close(const Thm& theorem) const { return generalize(variables, discharge(context, theorem)); }

Dependence Dependence::substituted(const Substitution& substitution) const {
  Dependence instance{calls, substitute(substitution, replacement)};
  for (Call& call : instance.calls) {
    call.context = substitute_all(substitution, call.context);
    call.arguments = substitute_all(substitution, call.arguments);
  }
  return instance;
}

Dependence find_calls(const Theory& theory, const EquationSystem& system, std::span<const Term> others,
                      const Equation& equation) {
  CallFinder finder(theory, system, others);
  const Thm replacement = or_refl(equation.right, finder.replace(equation.right, {}));
  std::vector<Term> agreements;
  for (const Call& call : finder.calls) {
    const Term agrees = Term::equation(apply_all(system.functions[call.function], call.arguments),
                                       apply_all(others[call.function], call.arguments));
    agreements.push_back(make_rule(call.variables, call.context, agrees));
  }
  return {std::move(finder.calls), discharge(agreements, replacement)};
}

}  // namespace scholium
