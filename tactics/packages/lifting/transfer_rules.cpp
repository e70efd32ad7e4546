#include "tactics/packages/lifting/transfer_rules.hpp"

#include <algorithm>
#include <functional>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/packages/lifting/equalities.hpp"
#include "tactics/packages/lifting/relations.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

bool is_domain_equation(const Theory& theory, const Term& proposition) {
  return proposition.is_equation() && is_call(proposition.left(), library_constant(theory, "Domainp"), 1);
}

Rewritten along_rule(const Term& rule, const Conv& on_premise, const Conv& on_conclusion) {
  if (!is_rule_imp(rule)) return on_conclusion(rule);
  return cong_binary(rule, on_premise(rule.left()), along_rule(rule.right(), on_premise, on_conclusion));
}

/// Applies `conv` to the argument of `term` that has `later` others after it.
Rewritten at_argument(const Term& term, std::size_t later, const Conv& conv) {
  if (later == 0) return cong(term, std::nullopt, conv(term.argument()));
  return cong(term, at_argument(term.function(), later - 1, conv), std::nullopt);
}

/// Turns parts of a rule's conclusion into variables, each with a new first premise that determines it.
class RuleOpener {
 public:
  RuleOpener(Theory theory, Thm rule) : theory_(std::move(theory)), rule_(std::move(rule)) {}

  /// In the argument of the conclusion that has `later` others after it; likewise below.
  void open_equalities(std::size_t later) {
    rewrite(later, [&](const Term& part) { return bottom_up(part, std::bind_front(&RuleOpener::fold, this)); });
    open(later, [&](const Term& part) -> Rewritten {
      if (!part.is(Constant::equality())) return std::nullopt;
      if (const Type type = left_type(part); !type.is_variable() && type.arguments().empty()) return std::nullopt;
      const Term variable = fresh_local("E", part.type());
      return assumed(variable, instance_of(library_theorem(theory_, "is_equalityD"), {variable}));
    });
  }

  void open_domains(std::size_t later) {
    const Constant domain = library_constant(theory_, "Domainp");
    open(later, [&](const Term& part) -> Rewritten {
      if (!is_call(part, domain, 1) || !is_schematic(part.argument())) return std::nullopt;
      const Term variable = fresh_local("D", part.type());
      const Term equation = Term::equation(part, variable);
      return assumed(variable, discharge(equation, Thm::assume(equation)));
    });
  }

  Thm finished() const { return as_rule(generalize(variables_, discharge(premises_, rule_))); }

 private:
  Rewritten fold(const Term& part) const {
    return is_relation_type(part.type()) ? fold_equalities(theory_, part) : std::nullopt;
  }

  void rewrite(std::size_t later, const Conv& conv) {
    const Conv unchanged = [](const Term&) { return Rewritten(); };
    const Conv in_argument = [&](const Term& conclusion) { return at_argument(conclusion, later, conv); };
    rule_ = rewrite_by(rule_, along_rule(rule_.conclusion(), unchanged, in_argument));
  }

  void open(std::size_t later, const Conv& conv) {
    rewrite(later, [&](const Term& part) { return bottom_up(part, conv); });
  }

  /// From ⊢ premise ⟹ part = variable.
  Thm assumed(const Term& variable, const Thm& conditional) {
    variables_.push_back(variable);
    premises_.push_back(conditional.conclusion().left());
    return undischarge(conditional);
  }

  Theory theory_;
  Thm rule_;
  std::vector<Term> variables_, premises_;
};

/// η-contracted, so that `λP. ⋀x. P x` is the constant that a goal has.
Thm with_relations_marked(const Theory& theory, const Thm& rule) {
  const Thm contracted = rewrite_by(rule, eta_normal_conv(rule.conclusion()));
  const Conv mark = [&](const Term& proposition) { return mark_relation(theory, proposition); };
  return rewrite_by(contracted, along_rule(contracted.conclusion(), mark, mark));
}

}  // namespace

void TransferRules::apply(const Datum& declaration) {
  const Thm& rule = declaration[1].thm();
  const Term& conclusion = conclusion_of(rule.conclusion());
  const bool is_compound = declaration[2].flag() && conclusion.argument().is_application();
  const bool was_known =
      by_conclusion.erase_if(conclusion, [&](const Thm& known) { return known.conclusion() == rule.conclusion(); });
  if (is_compound && was_known)
    compound_terms.erase_if(conclusion.argument(), [&](const Term& known) { return known == conclusion; });
  if (!declaration[0].flag()) return;
  by_conclusion.insert(conclusion, rule);
  if (is_compound) compound_terms.insert(conclusion.argument(), conclusion);
  for (const Term& variable : free_variables(conclusion)) {
    if (!is_schematic(variable)) known_variables = known_variables.prepend(variable);
  }
}

bool TransferRules::relates_whole(const Term& term) const {
  return std::ranges::any_of(compound_terms.matching(term),
                             [&](const Term* conclusion) { return match(conclusion->argument(), term).has_value(); });
}

Theory declare_transfer_rule(const Theory& theory, const Thm& rule, bool is_added) {
  const Term& stated = conclusion_of(rule.conclusion());
  if (is_domain_equation(theory, stated)) return declare_domain_rule(theory, rule, is_added);
  if (!stated.is_application())
    throw ProofError("a transfer rule relates two terms or states a property of a relation, but this is ", rule);
  const bool is_relating = stated.function().is_application();
  RuleOpener opener(theory, with_relations_marked(theory, rule));
  opener.open_equalities(is_relating ? 2 : 0);
  if (is_relating) opener.open_domains(1);
  return theory.declare<TransferRules>(Datum::list({is_added, opener.finished(), is_relating}));
}

Theory declare_domain_rule(const Theory& theory, const Thm& rule, bool is_added) {
  const Term& stated = conclusion_of(rule.conclusion());
  if (!is_domain_equation(theory, stated))
    throw ProofError("expected a fact of the form Domainp R = P, but this is ", rule);
  RuleOpener opener(theory, with_relations_marked(theory, rule));
  opener.open_equalities(1);
  // A rule about every relation would otherwise have itself as a premise.
  if (!is_schematic(stated.left().argument())) opener.open_domains(0);
  return theory.declare<TransferRules>(Datum::list({is_added, opener.finished(), false}));
}

Rewritten mark_relation(const Theory& theory, const Term& proposition) {
  if (argument_count(proposition) < 2 || is_domain_equation(theory, proposition)) return std::nullopt;
  const Term& relation = proposition.function().function();
  const Thm marking = Thm::sym(instance_of(library_theorem(theory, "Rel_def"), {relation}));
  return cong_function(cong_function(marking, proposition.left()), proposition.right());
}

}  // namespace scholium
