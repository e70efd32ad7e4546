#include "tactics/hoare/wp_rules.hpp"

#include <algorithm>

#include "tactics/hoare/assertions.hpp"
#include "tactics/hoare/components.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

bool holds_equations(WpSet set) { return set == WpSet::Unfold || set == WpSet::Alias; }

/// Where a statement is filed: under its judgement by its program, or else under no judgement by itself.
struct Key {
  const void* judgement;
  Term pattern;
};

Key key_of(const WpRules& rules, WpSet set, const Term& statement) {
  const auto judgement = holds_equations(set) ? std::nullopt : rules.judgement(statement);
  return judgement ? Key{judgement->constant().identity(), judgement->program()} : Key{nullptr, statement};
}

Key key_of_rule(const WpRules& rules, WpSet set, const Thm& rule) {
  const Term& conclusion = conclusion_of(rule.conclusion());
  return key_of(rules, set, holds_equations(set) ? conclusion.left() : conclusion);
}

Rewritten on_conclusion(const Term& rule, const Conv& conv) {
  return is_rule_imp(rule) ? cong(rule, std::nullopt, on_conclusion(rule.right(), conv)) : conv(rule);
}

Thm undischarge_all(const Thm& rule) {
  return is_rule_imp(rule.conclusion()) ? undischarge_all(undischarge(rule)) : rule;
}

/// One rule for each conjunct of a postcondition, where the conjunct still determines all the rule's variables.
std::vector<Thm> projections(const WpRules& rules, const Theory& theory, const Thm& rule) {
  const auto judgement = rules.judgement(conclusion_of(rule.conclusion()));
  if (!judgement || !head_of(judgement->program()).is_constant()) return {};
  const Assertions assertions(theory, rules);
  std::vector<Thm> projected;
  for (const std::size_t position : judgement->postcondition_positions()) {
    if (!assertions.may_have_structure(judgement->arguments()[position])) continue;
    const OpenPredicate post = open_predicate(judgement->arguments()[position]);
    const std::vector<Term> conjuncts = assertions.tidy(post.body).conjuncts;
    if (conjuncts.size() == 1 && conjuncts.front() == post.body) continue;
    for (const Term& conjunct : conjuncts) {
      const Term part = lambda_all(post.variables, conjunct);
      const auto is_determined = [&](const Term& variable) {
        return part.mentions(variable) || judgement->program().mentions(variable);
      };
      if (is_schematic(head_of(conjunct)) || !std::ranges::all_of(schematics_in(rule.conclusion()), is_determined))
        continue;
      const std::vector<Term> premises = premises_of(rule.conclusion());
      const auto weaker =
          weaken_postconditions(rules, assertions, undischarge_all(rule), judgement->with(position, part));
      if (weaker) projected.push_back(discharge(premises, *weaker));
    }
  }
  return projected;
}

/// The rule with `fst` and `snd` for the tuple patterns in its postconditions, if it has any.
std::optional<Thm> with_components(const WpRules& rules, const Theory& theory, const Thm& rule) {
  const auto judgement = rules.judgement(conclusion_of(rule.conclusion()));
  if (!judgement || !speaks_of_components(theory, *judgement)) return std::nullopt;
  const Rewritten spelt = on_conclusion(rule.conclusion(), [&](const Term& conclusion) {
    return on_arguments(conclusion, [&](std::size_t position, const Term& argument) {
      return std::ranges::count(judgement->postcondition_positions(), position) != 0 ? to_components(theory, argument)
                                                                                     : std::nullopt;
    });
  });
  return spelt ? std::optional(Thm::eq_mp(*spelt, rule)) : std::nullopt;
}

}  // namespace

std::vector<Thm> rules_for_conjuncts(const Thm& theorem) {
  const Term& formula = theorem.conclusion();
  std::vector<Thm> rules;
  if (is_all(formula) || is_rule_all(formula)) {
    const Term variable = open_fresh(formula.argument()).variable;
    for (const Thm& rule : rules_for_conjuncts(specialize(theorem, variable)))
      rules.push_back(generalize(variable, rule));
  } else if (is_imp(formula) || is_rule_imp(formula)) {
    for (const Thm& rule : rules_for_conjuncts(undischarge(theorem))) rules.push_back(discharge(formula.left(), rule));
  } else if (is_conj(formula)) {
    rules = rules_for_conjuncts(conj_left(theorem));
    for (const Thm& rule : rules_for_conjuncts(conj_right(theorem))) rules.push_back(rule);
  } else {
    rules.push_back(theorem);
  }
  return rules;
}

std::optional<Judgement> WpRules::judgement(const Term& statement) const {
  const Term& head = head_of(statement);
  if (!head.is_constant() || statement.type() != Type::boolean()) return std::nullopt;
  if (const Roles* declared = declared_.find(head.constant().identity())) return Judgement(statement, *declared);
  std::optional<Roles> guessed = Roles::from_type(head.constant().type());
  return guessed ? std::optional(Judgement(statement, std::move(*guessed))) : std::nullopt;
}

bool WpRules::concludes_judgement(const Term& formula) const {
  if (is_all(formula) || is_rule_all(formula)) return concludes_judgement(innermost_body(formula.argument()));
  return is_imp(formula) || is_rule_imp(formula) ? concludes_judgement(formula.right())
                                                 : judgement(formula).has_value();
}

bool WpRules::has_rules_for(Constant constant) const {
  return std::ranges::any_of(sets_, [&](const ByJudgement& nets) { return nets.contains(constant.identity()); });
}

void WpRules::apply(const Datum& declaration) {
  if (std::holds_alternative<Constant>(declaration[0].value())) {
    const std::vector<std::size_t> precondition = declaration[2].map(&Datum::count);
    return declared_.set(declaration[0].constant().identity(),
                         {declaration[1].count(), precondition.empty() ? std::nullopt : std::optional(precondition[0]),
                          declaration[3].map(&Datum::count)});
  }
  const auto set = static_cast<WpSet>(declaration[0].number());
  if (declaration.items().size() == 2) return remove(set, declaration[1].thm());
  insert(set, {Fact::decode(declaration[1]), declaration[2].thm()});
}

std::vector<std::pair<WpSet, Thm>> WpRules::prepare(const Theory& theory, WpSet set, const Fact& fact) const {
  if (holds_equations(set)) {
    if (!fact.statement().is_equation() || !head_of(fact.statement().left()).is_constant()) {
      throw ProofError("expected an equation with a constant at the head of its left side, but found ",
                       fact.statement());
    }
    return {{set, fact.thm}};
  }
  if (set == WpSet::Pre || set == WpSet::Post) {
    if (!is_rule_imp(fact.statement()) || !judgement(fact.statement().left()) ||
        !judgement(conclusion_of(fact.statement()))) {
      throw ProofError("expected a rule from a judgement about a program to another, but found ", fact.statement());
    }
    return {{set, fact.thm}};
  }
  if (set == WpSet::Discharge) {
    std::vector<std::pair<WpSet, Thm>> prepared;
    for (const Thm& rule : rules_for_conjuncts(fact.thm)) prepared.emplace_back(set, as_rule(rule));
    return prepared;
  }
  const Thm rule =
      rewrite_by(fact.thm, on_conclusion(fact.statement(), [&](const Term& part) { return unfold_alias(part); }));
  std::vector<std::pair<WpSet, Thm>> prepared{{set, rule}};
  if (set != WpSet::Rule) return prepared;
  const auto add_projections = [&](const Thm& whole) {
    for (const Thm& projection : projections(*this, theory, whole))
      prepared.emplace_back(WpSet::Projection, projection);
  };
  add_projections(rule);
  if (const std::optional<Thm> variant = with_components(*this, theory, rule)) {
    prepared.emplace_back(WpSet::Projection, *variant);
    add_projections(*variant);
  }
  return prepared;
}

void WpRules::add(const Theory& theory, WpSet set, const Fact& fact) {
  for (const auto& [target, rule] : prepare(theory, set, fact)) insert(target, {fact, rule});
}

void WpRules::insert(WpSet set, const WpRule& rule) {
  const Key key = key_of_rule(*this, set, rule.thm);
  ByJudgement& nets = sets_[static_cast<std::size_t>(set)];
  const Net<WpRule>* known = nets.find(key.judgement);
  Net<WpRule> net = known != nullptr ? *known : Net<WpRule>();
  nets.erase(key.judgement);  // So that `net` can be changed in place if no other copy shares it.
  net.erase_if(key.pattern, [&](const WpRule& old) { return old.thm.conclusion() == rule.thm.conclusion(); });
  net.insert(key.pattern, rule);
  nets.set(key.judgement, std::move(net));
  if (set == WpSet::Unfold) unfolded_heads_.set(head_of(key.pattern).constant().identity(), true);
}

void WpRules::remove(WpSet set, const Thm& theorem) {
  if (holds_equations(set) && !theorem.conclusion().is_equation()) return;
  if (set == WpSet::Rule) {
    for (const WpSet other : {WpSet::Projection, WpSet::Lift, WpSet::Fallback}) remove(other, theorem);
  }
  const Term pattern =
      key_of_rule(*this, set, set == WpSet::Discharge ? as_rule(rules_for_conjuncts(theorem).front()) : theorem)
          .pattern;
  ByJudgement& nets = sets_[static_cast<std::size_t>(set)];
  // An alias is filed under the judgement that it stands for, so every judgement is looked at.
  ByJudgement(nets).for_each([&](const void* judgement, Net<WpRule> net) {
    if (net.erase_if(pattern, [&](const WpRule& rule) { return rule.declared.statement() == theorem.conclusion(); })) {
      nets.set(judgement, std::move(net));
    }
  });
}

std::vector<const WpRule*> WpRules::candidates(WpSet set, const Term& statement) const {
  const ByJudgement& nets = sets_[static_cast<std::size_t>(set)];
  if (nets.empty()) return {};
  const Key key = key_of(*this, set, statement);
  const Net<WpRule>* net = nets.find(key.judgement);
  if (net == nullptr) return {};
  return holds_equations(set) ? net->matching(key.pattern) : net->unifying(key.pattern);
}

std::vector<const WpRule*> WpRules::about(const Term& program) const {
  std::vector<const WpRule*> found;
  sets_[static_cast<std::size_t>(WpSet::Rule)].for_each([&](const void* judgement, const Net<WpRule>& net) {
    if (judgement == nullptr) return;
    for (const WpRule* rule : net.matching(program)) {
      if (!is_schematic(head_of(key_of_rule(*this, WpSet::Rule, rule->thm).pattern))) found.push_back(rule);
    }
  });
  // The judgements come in no particular order.
  std::ranges::stable_sort(
      found, {}, [](const WpRule* rule) { return head_of(conclusion_of(rule->thm.conclusion())).name().str(); });
  return found;
}

Rewritten WpRules::unfold_alias(const Term& statement) const {
  for (const WpRule* alias : candidates(WpSet::Alias, statement)) {
    if (Rewritten unfolded = rewrite_with(alias->thm, statement)) return unfolded;
  }
  return std::nullopt;
}

Rewritten WpRules::fold_alias(const Term& statement) const {
  const Net<WpRule>* aliases = sets_[static_cast<std::size_t>(WpSet::Alias)].find(nullptr);
  if (aliases == nullptr) return std::nullopt;
  for (const WpRule* alias : aliases->all()) {
    if (Rewritten folded = rewrite_with(Thm::sym(alias->thm), statement)) return folded;
  }
  return std::nullopt;
}

Theory declare_judgement(const Theory& theory, Constant constant, const Roles& roles) {
  if (theory.get<WpRules>().has_rules_for(constant))
    throw ProofError("declare the judgement before its wp rules; it has some already");
  const Datum precondition = roles.precondition ? Datum::list({*roles.precondition}) : Datum::list({});
  return theory.declare<WpRules>(
      Datum::list({constant, roles.program, precondition, Datum::list_of(roles.postconditions)}));
}

Theory declare_wp_rule(const Theory& theory, WpSet set, const Fact& fact) {
  Theory extended = theory;
  for (const auto& [target, rule] : theory.get<WpRules>().prepare(theory, set, fact)) {
    extended = extended.declare<WpRules>(Datum::list({target, fact.encode(), rule}));
  }
  return extended;
}

Theory remove_wp_rule(const Theory& theory, WpSet set, const Thm& theorem) {
  return theory.declare<WpRules>(Datum::list({set, theorem}));
}

}  // namespace scholium
