#include "tactics/packages/inductive/closure.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/inductive/monotonicity.hpp"
#include "tactics/packages/inductive/unfolding.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

Term closedness(const RuleSystem& system) {
  std::vector<Term> rules;
  for (const InductiveRule& clause : system.clauses) {
    rules.push_back(
        make_rule(clause.variables, clause.premises, apply_all(system.relations[clause.relation], clause.arguments)));
  }
  return make_conj(rules);
}

std::vector<Term> arguments_for(const Term& relation, const char* stem = "x") {
  return fresh_locals(stem, argument_types(relation.type()));
}

/// Two families of relations, with ⊢ ⋀x. smaller x ⟹ greater x for each member.
struct Inclusion {
  std::vector<Term> smaller, greater;
  std::vector<Thm> proofs;
};

class ClosureProver {
 public:
  ClosureProver(const Theory& theory, const RuleSystem& system, std::span<const Thm> definitions,
                std::span<const Thm> mono_rules)
      : system_(system), definitions_(definitions), closed_(Thm::assume(closedness(system))) {
    for (const Term& relation : system.relations) greater_.push_back(fresh_local(relation.name(), relation.type()));
    for (const InductiveRule& clause : system.clauses)
      monotone_.push_back(prove_premises_monotone(theory, mono_rules, clause));
    least_.greater = system.relations;
    for (std::size_t k = 0; k < definitions.size(); ++k) {
      least_.smaller.push_back(lhs(definitions[k]));
      least_.proofs.push_back(prove_least(k));
    }
    const std::vector<Thm> rules = conj_parts(closed_, system.clauses.size());
    for (std::size_t i = 0; i < system.clauses.size(); ++i) intros_.push_back(prove_intro(i, rules[i]));
  }

  Closure derive() const {
    Closure closure{.intros = intros_};
    derive_induction(closure);
    for (std::size_t k = 0; k < relations().size(); ++k) {
      closure.cases.push_back(prove_cases(k));
      std::vector<Thm> own_intros;
      for (std::size_t i = 0; i < intros_.size(); ++i) {
        if (system_.clauses[i].relation == k)
          own_intros.push_back(generalize(system_.clauses[i].variables, intros_[i]));
      }
      closure.simps.push_back(prove_unfolding(closure.cases.back(), relations()[k], own_intros));
    }
    return closure;
  }

 private:
  /// The premises of a clause in an induction.
  struct Premises {
    std::vector<Thm> plain;
    std::vector<Thm> strong;  ///< With `R x ∧ P x` for each `R x`.
    const Inclusion& to_goal;
  };
  using Step = std::function<Thm(std::size_t clause, const Premises&)>;

  const std::vector<Term>& relations() const { return least_.smaller; }

  bool is_recursive(const Term& term) const { return mentions_any(term, system_.relations); }

  /// Whether the premise is `⋀x. A ⟹ R t` with no other occurrence of a relation.
  bool is_direct(const Term& premise) const {
    const OpenRule rule = open_rule(premise);
    return std::ranges::count(system_.relations, head_of(rule.conclusion)) != 0 &&
           std::ranges::none_of(rule.premises, [&](const Term& each) { return is_recursive(each); });
  }

  std::vector<Term> premises_at(std::size_t clause, std::span<const Term> values) const {
    return substitute_all(replacing(system_.relations, values), system_.clauses[clause].premises);
  }

  std::vector<std::optional<Thm>> prove_premises_monotone(const Theory& theory, std::span<const Thm> rules,
                                                          const InductiveRule& clause) const {
    std::vector<std::optional<Thm>> lemmas(clause.premises.size());
    for (std::size_t j = 0; j < lemmas.size(); ++j) {
      const Term& premise = clause.premises[j];
      try {
        if (is_recursive(premise)) lemmas[j] = prove_monotone(theory, rules, system_.relations, greater_, premise);
      } catch (const ProofError& error) {
        throw ProofError("the premise ", premise, " is not monotone: ", error.message());
      }
    }
    return lemmas;
  }

  /// From a premise at the smaller relations, the same at the greater.
  Thm weaken(std::size_t clause, std::size_t position, const Inclusion& inclusion, const Thm& premise) const {
    const std::optional<Thm>& lemma = monotone_[clause][position];
    if (!lemma) return premise;
    const Substitution substitution =
        replacing(joined(system_.relations, greater_), joined(inclusion.smaller, inclusion.greater));
    return modus_ponens(modus_ponens(instantiate(substitution, *lemma), inclusion.proofs), premise);
  }

  std::vector<Thm> weaken_all(std::size_t clause, const Inclusion& inclusion, std::vector<Thm> premises) const {
    for (std::size_t j = 0; j < premises.size(); ++j) premises[j] = weaken(clause, j, inclusion, premises[j]);
    return premises;
  }

  Thm unfolding(std::size_t relation, std::span<const Term> arguments) const {
    Thm equation = definitions_[relation];
    for (const Term& argument : arguments) equation = cong_function(equation, argument);
    return beta_normal(equation);
  }

  /// closed ⊢ ⋀x. least x ⟹ R x
  Thm prove_least(std::size_t relation) const {
    const std::vector<Term> arguments = arguments_for(system_.relations[relation]);
    const Thm equation = unfolding(relation, arguments);
    const Thm unfolded = specialize(Thm::eq_mp(equation, Thm::assume(lhs(equation))), system_.relations);
    return generalize(arguments, discharge(lhs(equation), modus_ponens(unfolded, closed_)));
  }

  Thm prove_intro(std::size_t position, const Thm& rule) const {
    const InductiveRule& clause = system_.clauses[position];
    const std::vector<Term> premises = premises_at(position, relations());
    const Thm holds =
        modus_ponens(specialize(rule, clause.variables), weaken_all(position, least_, assume_all(premises)));
    const Thm always = generalize(system_.relations, discharge(closed_.conclusion(), holds));
    const Thm equation = unfolding(clause.relation, clause.arguments);
    return discharge(premises, Thm::eq_mp(Thm::sym(equation), coerce(always, rhs(equation))));
  }

  /// ⊢ ⋀x. R x ⟹ goal x for each relation, where `step` proves the goal of each clause's conclusion.
  std::vector<Thm> by_induction(const std::vector<Term>& goals, const Step& step) const {
    Inclusion to_plain{.greater = relations()};
    Inclusion to_goal{.greater = goals};
    for (std::size_t k = 0; k < goals.size(); ++k) {
      const std::vector<Term> arguments = arguments_for(goals[k]);
      const Term both = make_conj(beta_apply(relations()[k], arguments), beta_apply(goals[k], arguments));
      to_plain.smaller.push_back(lambda_all(arguments, both));
      to_plain.proofs.push_back(generalize(arguments, discharge(both, conj_left(Thm::assume(both)))));
      to_goal.proofs.push_back(generalize(arguments, discharge(both, conj_right(Thm::assume(both)))));
    }
    const std::vector<Term>& strong = to_goal.smaller = to_plain.smaller;

    std::vector<Thm> rules;
    for (std::size_t i = 0; i < intros_.size(); ++i) {
      const std::vector<Term> assumed = premises_at(i, strong);
      const Premises premises{weaken_all(i, to_plain, assume_all(assumed)), assume_all(assumed), to_goal};
      const Thm both = conj_intro(modus_ponens(intros_[i], premises.plain), step(i, premises));
      rules.push_back(generalize(system_.clauses[i].variables, discharge(assumed, both)));
    }
    const Thm closed = conj_intro(rules);

    std::vector<Thm> results;
    for (std::size_t k = 0; k < goals.size(); ++k) {
      const std::vector<Term> arguments = arguments_for(goals[k]);
      const Thm equation = unfolding(k, arguments);
      const Thm unfolded = specialize(Thm::eq_mp(equation, Thm::assume(lhs(equation))), strong);
      results.push_back(generalize(arguments, discharge(lhs(equation), conj_right(modus_ponens(unfolded, closed)))));
    }
    return results;
  }

  void derive_induction(Closure& closure) const {
    const std::vector<Term> goals = fresh_locals("P", types_of(system_.relations));
    closure.inducts = by_induction(goals, [&](std::size_t i, const Premises& premises) {
      const InductiveRule& clause = system_.clauses[i];
      std::vector<Thm> given;
      for (std::size_t j = 0; j < clause.premises.size(); ++j) {
        const bool direct = is_direct(clause.premises[j]);
        given.push_back(direct ? premises.plain[j] : premises.strong[j]);
        if (direct) given.push_back(weaken(i, j, premises.to_goal, premises.strong[j]));
      }
      const Term conclusion = apply_all(goals[clause.relation], clause.arguments);
      closure.induction_steps.push_back(make_rule(clause.variables, conclusions_of(given), conclusion));
      return modus_ponens(specialize(Thm::assume(closure.induction_steps.back()), clause.variables), given);
    });
  }

  /// By induction on x for the goal `⟦a = x; …⟧ ⟹ P`.
  Thm prove_cases(std::size_t relation) const {
    const std::vector<Term> subjects = arguments_for(system_.relations[relation], "a");
    const Term thesis = fresh_local("P", Type::boolean());
    std::vector<Term> goals;
    for (std::size_t k = 0; k < relations().size(); ++k) {
      const std::vector<Term> arguments = arguments_for(relations()[k]);
      goals.push_back(
          lambda_all(arguments, k == relation ? make_rule({}, equate(subjects, arguments), thesis) : true_term()));
    }
    std::vector<Term> premises{beta_apply(relations()[relation], subjects)};
    const std::vector<Thm> results = by_induction(goals, [&](std::size_t i, const Premises& known) {
      const InductiveRule& clause = system_.clauses[i];
      if (clause.relation != relation) return truth();
      const std::vector<Term> equations = equate(subjects, clause.arguments);
      premises.push_back(make_rule(clause.variables, equations, make_rule({}, conclusions_of(known.plain), thesis)));
      const Thm instance = specialize(Thm::assume(premises.back()), clause.variables);
      return discharge(equations, modus_ponens(modus_ponens(instance, assume_all(equations)), known.plain));
    });
    Thm result = undischarge(specialize(results[relation], subjects));
    for (const Term& subject : subjects) result = modus_ponens(result, Thm::refl(subject));
    return discharge(premises, result);
  }

  const RuleSystem& system_;
  std::span<const Thm> definitions_;
  Thm closed_;                 ///< The assumption that the system's variables are closed under its clauses.
  std::vector<Term> greater_;  ///< The second family of variables in `monotone_`.
  std::vector<std::vector<std::optional<Thm>>> monotone_;  ///< For each premise that mentions a relation.
  Inclusion least_;                                        ///< Of the defined relations in the variables.
  std::vector<Thm> intros_;
};

}  // namespace

Term RuleSystem::least(std::size_t relation) const {
  const std::vector<Term> arguments = arguments_for(relations[relation]);
  const Term holds = make_rule_imp(closedness(*this), apply_all(relations[relation], arguments));
  return lambda_all(arguments, make_rule(relations, {}, holds));
}

Closure derive_closure(const Theory& theory, const RuleSystem& system, std::span<const Thm> definitions,
                       std::span<const Thm> mono_rules) {
  return ClosureProver(theory, system, definitions, mono_rules).derive();
}

}  // namespace scholium
