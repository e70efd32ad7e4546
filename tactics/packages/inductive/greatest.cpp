#include "tactics/packages/inductive/greatest.hpp"

#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/inductive/disjuncts.hpp"
#include "tactics/packages/inductive/monotonicity.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

std::vector<Term> subjects_of(const Term& relation, const char* stem = "x") {
  return fresh_locals(stem, argument_types(relation.type()));
}

/// `⋀z. ⟦subjects = arguments; premises⟧ ⟹ thesis` for each clause of one relation, with `values` for the relations.
std::vector<Term> ways_to(const RuleSystem& system, std::size_t relation, std::span<const Term> values,
                          std::span<const Term> subjects, const Term& thesis) {
  std::vector<Term> ways;
  for (const InductiveRule& clause : system.clauses) {
    if (clause.relation != relation) continue;
    const std::vector<Term> premises = substitute_all(replacing(system.relations, values), clause.premises);
    ways.push_back(make_rule(clause.variables, joined(equate(subjects, clause.arguments), premises), thesis));
  }
  return ways;
}

std::vector<Disjunct> as_disjuncts(const std::vector<Term>& ways) { return {ways.begin(), ways.end()}; }

/// That some clause concludes the relation of `subjects`, from premises about `values`.
Term support_for(const RuleSystem& system, std::size_t relation, std::span<const Term> values,
                 std::span<const Term> subjects) {
  return disjunction_of(as_disjuncts(ways_to(system, relation, values, subjects, true_term())));
}

/// For each relation: ⋀x. members x ⟹ support by `values`.
std::vector<Term> all_supported(const RuleSystem& system, std::span<const Term> members, std::span<const Term> values) {
  std::vector<Term> statements;
  for (std::size_t k = 0; k < members.size(); ++k) {
    const std::vector<Term> subjects = subjects_of(members[k]);
    statements.push_back(make_rule(
        subjects, {}, make_rule_imp(beta_apply(members[k], subjects), support_for(system, k, values, subjects))));
  }
  return statements;
}

Term witnessing(const RuleSystem& system, std::size_t relation, std::span<const Term> subjects) {
  return make_conj(make_conj(all_supported(system, system.relations, system.relations)),
                   apply_all(system.relations[relation], subjects));
}

class GreatestProver {
 public:
  GreatestProver(const Theory& theory, const RuleSystem& system, std::span<const Thm> definitions,
                 std::span<const Thm> mono_rules)
      : system_(system), definitions_(definitions), defined_(mapped(definitions, lhs)) {
    for (const Term& relation : system.relations) {
      greater_.push_back(fresh_local(relation.name(), relation.type()));
      subjects_.push_back(subjects_of(relation, "a"));
    }
    for (std::size_t k = 0; k < count(); ++k) {
      try {
        const Term support = support_for(system, k, system.relations, subjects_[k]);
        monotone_.push_back(
            generalize(subjects_[k], prove_monotone(theory, mono_rules, system.relations, greater_, support)));
      } catch (const ProofError& error) {
        throw ProofError("a premise is not monotone: ", error.message());
      }
    }
    for (std::size_t k = 0; k < count(); ++k) greatest_.push_back(prove_greatest(k));
    for (std::size_t k = 0; k < count(); ++k) supported_.push_back(prove_supported(k));
  }

  Closure derive() const {
    Closure closure;
    const std::vector<Term> candidates = fresh_locals("X", types_of(system_.relations));
    const std::vector<Term> steps = all_supported(system_, candidates, or_defined(candidates));
    const std::vector<Thm> included = by_coinduction(candidates, assume_all(steps));
    const std::vector<Thm> closed = prove_closed();
    std::vector<std::vector<Thm>> intros;
    for (std::size_t k = 0; k < count(); ++k) {
      const Thm member = specialize(included[k], subjects_of(candidates[k]));
      closure.inducts.push_back(discharge(member.conclusion().left(), discharge(steps, undischarge(member))));

      const Thm unfolded = undischarge(specialize(supported_[k], subjects_[k]));
      const Thm folded = undischarge(specialize(closed[k], subjects_[k]));
      closure.simps.push_back(iff_intro(unfolded, folded));

      const Term thesis = fresh_local("P", Type::boolean());
      const std::vector<Term> ways = ways_to(system_, k, defined_, subjects_[k], thesis);
      const std::vector<Disjunct> disjuncts = as_disjuncts(ways);
      std::vector<Thm> proofs;
      for (std::size_t i = 0; i < ways.size(); ++i) proofs.push_back(disjuncts[i].apply(Thm::assume(ways[i])));
      const Thm analysed = Thm::cut(unfolded, from_any(disjuncts, proofs, thesis));
      closure.cases.push_back(discharge(folded.conclusion(), discharge(ways, analysed)));
      intros.push_back(prove_each_case(disjuncts, folded));
    }
    std::vector<std::size_t> used(count());
    for (const InductiveRule& clause : system_.clauses)
      closure.intros.push_back(as_stated(clause, intros[clause.relation][used[clause.relation]++]));
    return closure;
  }

 private:
  std::size_t count() const { return defined_.size(); }

  Thm unfolding(std::size_t relation) const {
    Thm equation = definitions_[relation];
    for (const Term& subject : subjects_[relation]) equation = cong_function(equation, subject);
    return beta_normal(equation);
  }

  /// From the support of `subjects` by `smaller`, that by `greater`.
  Thm weaken(std::size_t relation, std::span<const Term> subjects, const std::vector<Term>& smaller,
             const std::vector<Term>& greater, std::span<const Thm> inclusions, const Thm& support) const {
    const Thm lemma = instantiate(joined(system_.relations, greater_), joined(smaller, greater), monotone_[relation]);
    return modus_ponens(modus_ponens(specialize(lemma, subjects), inclusions), support);
  }

  /// All are supported ⊢ ⋀x. R x ⟹ defined x, for the system's variables.
  Thm prove_greatest(std::size_t relation) const {
    const Term both = witnessing(system_, relation, subjects_[relation]);
    const Thm exists = ex_intro_all(system_.relations, conj_intro(Thm::assume(both.left()), Thm::assume(both.right())));
    const Thm equation = unfolding(relation);
    const Thm holds = Thm::eq_mp(Thm::sym(equation), coerce(exists, rhs(equation)));
    return generalize(subjects_[relation], discharge(both.right(), holds));
  }

  /// ⊢ ⋀x. defined x ⟹ its support by the defined relations
  Thm prove_supported(std::size_t relation) const {
    const std::vector<Term>& subjects = subjects_[relation];
    const Thm both = Thm::assume(witnessing(system_, relation, subjects));
    const Thm step = conj_parts(conj_left(both), count())[relation];
    const Thm support = weaken(relation, subjects, system_.relations, defined_, greatest_,
                               modus_ponens(specialize(step, subjects), conj_right(both)));
    const Thm general = ex_elim_all(system_.relations, both.conclusion(), Thm::cut(conj_left(both), support));
    const Thm equation = unfolding(relation);
    const Thm exists =
        coerce(Thm::eq_mp(equation, Thm::assume(lhs(equation))), make_ex(system_.relations, both.conclusion()));
    return generalize(subjects, discharge(lhs(equation), Thm::cut(exists, general)));
  }

  /// λx. X x ∨ defined x
  std::vector<Term> or_defined(const std::vector<Term>& candidates) const {
    std::vector<Term> unions;
    for (std::size_t k = 0; k < count(); ++k) {
      const std::vector<Term> subjects = subjects_of(candidates[k]);
      unions.push_back(
          lambda_all(subjects, make_disj(beta_apply(candidates[k], subjects), beta_apply(defined_[k], subjects))));
    }
    return unions;
  }

  /// From the support of `subjects` by the defined relations, that by `unions`, which `or_defined` has made.
  Thm widen(std::size_t relation, const std::vector<Term>& unions, const Thm& support) const {
    std::vector<Thm> inclusions;
    for (std::size_t k = 0; k < count(); ++k) {
      const Term either = beta_apply(unions[k], subjects_[k]);
      inclusions.push_back(generalize(
          subjects_[k], discharge(either.right(), disj_intro_right(either.left(), Thm::assume(either.right())))));
    }
    return weaken(relation, subjects_[relation], defined_, unions, inclusions, support);
  }

  /// ⊢ ⋀x. X x ⟹ defined x, from theorems that `or_defined` supports each X.
  std::vector<Thm> by_coinduction(const std::vector<Term>& candidates, const std::vector<Thm>& steps) const {
    const std::vector<Term> unions = or_defined(candidates);
    std::vector<Thm> supported;
    for (std::size_t k = 0; k < count(); ++k) {
      const Term either = beta_apply(unions[k], subjects_[k]);
      const Thm support = disj_elim(Thm::assume(either), undischarge(specialize(steps[k], subjects_[k])),
                                    widen(k, unions, undischarge(specialize(supported_[k], subjects_[k]))));
      supported.push_back(generalize(subjects_[k], discharge(either, support)));
    }
    const Term all = make_conj(all_supported(system_, system_.relations, system_.relations));
    std::vector<Thm> included;
    for (std::size_t k = 0; k < count(); ++k) {
      const Thm rule =
          modus_ponens(instantiate(system_.relations, unions, discharge(all, greatest_[k])), conj_intro(supported));
      const Term either = beta_apply(unions[k], subjects_[k]);
      const Thm holds =
          modus_ponens(specialize(rule, subjects_[k]), disj_intro_left(Thm::assume(either.left()), either.right()));
      included.push_back(generalize(subjects_[k], discharge(either.left(), holds)));
    }
    return included;
  }

  /// ⊢ ⋀x. support by the defined relations ⟹ defined x
  std::vector<Thm> prove_closed() const {
    std::vector<Term> candidates;
    for (std::size_t k = 0; k < count(); ++k)
      candidates.push_back(lambda_all(subjects_[k], support_for(system_, k, defined_, subjects_[k])));
    const std::vector<Term> unions = or_defined(candidates);
    std::vector<Thm> steps;
    for (std::size_t k = 0; k < count(); ++k) {
      const Term support = beta_apply(candidates[k], subjects_[k]);
      steps.push_back(generalize(subjects_[k], discharge(support, widen(k, unions, Thm::assume(support)))));
    }
    return by_coinduction(candidates, steps);
  }

  /// From `⋀z. ⟦a = s; premises⟧ ⟹ R a`, ⊢ premises ⟹ R s.
  Thm as_stated(const InductiveRule& clause, const Thm& way) const {
    const Thm instance = instantiate(subjects_[clause.relation], clause.arguments, specialize(way, clause.variables));
    return modus_ponens(instance, mapped(clause.arguments, Thm::refl));
  }

  const RuleSystem& system_;
  std::span<const Thm> definitions_;
  std::vector<Term> defined_;
  std::vector<Term> greater_;  ///< The second family of variables in `monotone_`.
  // For each relation:
  std::vector<std::vector<Term>> subjects_;
  std::vector<Thm> monotone_, greatest_, supported_;
};

}  // namespace

Term greatest_relation(const RuleSystem& system, std::size_t relation) {
  const std::vector<Term> subjects = subjects_of(system.relations[relation]);
  return lambda_all(subjects, make_ex(system.relations, witnessing(system, relation, subjects)));
}

Closure derive_greatest(const Theory& theory, const RuleSystem& system, std::span<const Thm> definitions,
                        std::span<const Thm> mono_rules) {
  return GreatestProver(theory, system, definitions, mono_rules).derive();
}

}  // namespace scholium
