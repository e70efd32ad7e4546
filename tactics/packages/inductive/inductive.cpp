#include "tactics/packages/inductive/inductive.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "tactics/classical/claset.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/inductive/coinduction_rules.hpp"
#include "tactics/packages/inductive/greatest.hpp"
#include "tactics/packages/inductive/relations.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/analysis_rules.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

/// Stores the theorems of a closure under Isabelle's names, and tells the proof methods about them.
class InductiveFacts {
 public:
  InductiveFacts(const InductiveSpecification& specification, const InductiveRelations& relations, Theory theory)
      : specification_(specification), relations_(relations), theory_(std::move(theory)) {}

  InductiveDefinition store(const Closure& closure, const std::vector<Term>& constants) {
    const Facts intros = store_intros(closure.intros);
    for (std::size_t k = 0; k < constants.size(); ++k) {
      const std::string name = specification_.constants[k].name().str();
      const Fact cases = analysis(closure.cases[k], case_names(k));
      theory_ = add_fact(theory_, name + ".cases", cases);
      theory_ = add_fact(theory_, name + ".simps", exported(closure.simps[k]));
      theory_ = add_predicate_rule(theory_, Analysis::Cases, head_of(constants[k]).constant(), cases);
      theory_ = declare_classical_rule(theory_, cases.thm, RuleKind::Elim, Safety::Manual);
    }
    specification_.is_coinductive ? store_coinduction(closure) : store_induction(closure, constants);
    return {theory_, intros};
  }

 private:
  void store_induction(const Closure& closure, const std::vector<Term>& constants) {
    Facts inducts;
    for (std::size_t k = 0; k < constants.size(); ++k) {
      const Thm& induct = closure.inducts[k];
      const OpenRule claim = open_rule(induct.conclusion());
      const Thm concluded = discharge(closure.induction_steps, undischarge(specialize(induct, claim.parameters)));
      inducts.push_back(analysis(discharge(claim.premises, concluded), case_names()));
      theory_ = add_predicate_rule(theory_, Analysis::Induction, head_of(constants[k]).constant(), inducts.back());
    }
    theory_ = add_facts(theory_, stem() + ".inducts", inducts);
    theory_ = add_fact(theory_, stem() + ".induct", inducts.size() == 1 ? inducts.front() : joint_induction(closure));
  }

  /// There is a case for each predicate, which has its name.
  void store_coinduction(const Closure& closure) {
    Facts rules;
    for (const Thm& rule : closure.inducts) {
      rules.push_back(analysis(rule, mapped(specification_.constants, &Term::name)));
      theory_ = add_coinduction_rule(theory_, rules.back());
    }
    theory_ = add_facts(theory_, stem() + ".coinduct", rules);
  }

  std::string stem() const { return joint_name(specification_.constants); }
  Thm exported(const Thm& theorem) const { return export_rule(relations_.restore_sets(theorem)); }

  Fact analysis(const Thm& rule, std::vector<Name> names, std::size_t consumes = 1) const {
    Fact fact(exported(rule));
    fact.consumes = consumes;
    fact.case_names = std::move(names);
    return fact;
  }

  /// Of the rules that conclude one relation, or of all.
  std::vector<Name> case_names(std::optional<std::size_t> relation = std::nullopt) const {
    std::vector<Name> names;
    for (std::size_t i = 0; i < specification_.rules.size(); ++i) {
      const Name label = specification_.rules[i].label;
      if (relation && relations_.system().clauses[i].relation != *relation) continue;
      names.push_back(label.str().empty() ? Name(std::to_string(i + 1)) : label);
    }
    return names;
  }

  Facts store_intros(const std::vector<Thm>& theorems) {
    Facts intros;
    for (std::size_t i = 0; i < theorems.size(); ++i) {
      const Fact& intro = intros.emplace_back(exported(theorems[i]));
      const std::string& label = specification_.rules[i].label.str();
      if (!label.empty()) theory_ = add_fact(theory_, stem() + "." + label, intro);
      theory_ = declare_classical_rule(theory_, intro.thm, RuleKind::Intro, Safety::Manual);
    }
    theory_ = add_facts(theory_, stem() + ".intros", intros);
    return intros;
  }

  /// steps ⟹ (R x1 ⟶ P1 x1) ∧ (S x2 ⟶ P2 x2)
  Fact joint_induction(const Closure& closure) const {
    std::vector<Thm> parts;
    std::size_t count = 0;
    for (const Thm& induct : closure.inducts) {
      const std::vector<Term> arguments = mapped(open_rule(induct.conclusion()).parameters, [&](const Term& each) {
        return fresh_local("x" + std::to_string(++count), each.type());
      });
      const Thm instance = specialize(induct, arguments);
      parts.push_back(imp_intro(instance.conclusion().left(), undischarge(instance)));
    }
    return analysis(discharge(closure.induction_steps, conj_intro(parts)), case_names(), 0);
  }

  const InductiveSpecification& specification_;
  const InductiveRelations& relations_;
  Theory theory_;
};

/// A rule that concludes `A ⊆ B` is used as one that concludes `x ∈ A ⟶ x ∈ B`, and likewise in its premises.
Thm as_implication(const Theory& theory, const Thm& rule) {
  const Thm& pointwise = library_theorem(theory, "subset_pointwise");
  if (!is_call(conclusion_of(rule.conclusion()), head_of(lhs(pointwise)).constant(), 2)) return rule;
  return as_rule(rewrite_by(rule, bottom_up(rule.conclusion(), rewriting_with({pointwise}))));
}

}  // namespace

InductiveDefinition define_inductive(const Theory& theory, const InductiveSpecification& specification) {
  const InductiveRelations relations(theory, specification);
  const InductiveRelations::Definitions defined = relations.define();
  const std::vector<Thm> mono_rules =
      mapped(joined(specification.mono_rules, theorems_of(library_facts(theory, "mono"))),
             [&](const Thm& rule) { return as_implication(theory, rule); });
  const auto derive = specification.is_coinductive ? derive_greatest : derive_closure;
  const Closure closure = derive(defined.theory, relations.system(), defined.equations, mono_rules);
  return InductiveFacts(specification, relations, defined.theory).store(closure, defined.constants);
}

}  // namespace scholium
