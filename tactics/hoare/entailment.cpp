#include "tactics/hoare/entailment.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

void Entailment::add(const Thm& theorem) {
  checkpoint();
  const Term& formula = theorem.conclusion();
  if (known_.contains(formula)) return;
  known_.set(formula, theorem);
  formulas_ = formulas_.prepend(theorem);
  if (is_conj(formula)) {
    add(conj_left(theorem));
    add(conj_right(theorem));
  } else if (is_imp(formula)) {
    implications_ = implications_.prepend(theorem);
  } else if (is_all(formula)) {
    universals_ = universals_.prepend(theorem);
  } else if (const Rewritten exposed = assertions_->expose(formula)) {
    add(Thm::eq_mp(*exposed, theorem));
  } else {
    atoms_ = atoms_.prepend(theorem);
  }
}

void Entailment::assume(std::span<const Term> formulas) {
  for (const Term& formula : formulas) add(Thm::assume(formula));
  detach();
}

void Entailment::detach() {
  for (bool grew = true; grew;) {
    grew = false;
    for (const Thm& implication : std::exchange(implications_, {})) {
      if (const std::optional<Thm> condition = compose(implication.conclusion().left())) {
        add(modus_ponens(implication, *condition));
        grew = true;
      } else {
        implications_ = implications_.prepend(implication);
      }
    }
  }
}

const Thm* Entailment::find(const Term& formula) const {
  return formula == true_term() ? &truth() : known_.find(formula);
}

std::optional<Thm> Entailment::compose(const Term& condition) const {
  checkpoint();
  if (const Thm* known = find(condition)) return *known;
  if (is_disj(condition)) {
    if (const auto left = compose(condition.left())) return disj_intro_left(*left, condition.right());
    if (const auto right = compose(condition.right())) return disj_intro_right(condition.left(), *right);
  } else if (is_conj(condition)) {
    const std::optional<Thm> left = compose(condition.left());
    if (const auto right = left ? compose(condition.right()) : std::nullopt) return conj_intro(*left, *right);
  }
  return std::nullopt;
}

std::optional<Thm> Entailment::prove(const Term& formula) const {
  checkpoint();
  if (const Thm* known = find(formula)) return *known;
  if (is_conj(formula)) {
    const std::optional<Thm> left = prove(formula.left());
    const std::optional<Thm> right = left ? prove(formula.right()) : std::nullopt;
    return right ? std::optional(conj_intro(*left, *right)) : std::nullopt;
  }
  if (is_imp(formula) || is_rule_imp(formula)) return prove_implication(formula);
  if (is_all(formula) || is_rule_all(formula)) return prove_universal(formula);
  if (const Rewritten exposed = assertions_->expose(formula)) {
    const std::optional<Thm> proved = prove(rhs(*exposed));
    return proved ? std::optional(Thm::eq_mp(Thm::sym(*exposed), *proved)) : std::nullopt;
  }
  return prove_atom(formula);
}

std::optional<Thm> Entailment::prove_implication(const Term& formula) const {
  const Term& condition = formula.left();
  Entailment inner = *this;
  inner.assume({&condition, 1});
  const std::optional<Thm> proved = inner.prove(formula.right());
  if (!proved) return std::nullopt;
  return is_imp(formula) ? imp_intro(condition, *proved) : discharge(condition, *proved);
}

std::optional<Thm> Entailment::prove_universal(const Term& formula) const {
  const auto [variable, body] = open_fresh(formula.argument());
  // Only the instances go on to be instantiated further, which keeps nested quantifiers from multiplying.
  Entailment inner = *this;
  inner.universals_ = {};
  for (const Thm& universal : universals_) {
    if (universal.conclusion().argument().type().domain() == variable.type())
      inner.add(specialize(universal, variable));
  }
  inner.detach();
  std::optional<Thm> proved = inner.prove(body);
  // Where tidying drops this quantifier, those that are known belong to the ones inside it.
  if (!proved && !universals_.empty() && is_all(formula) &&
      !make_conj(assertions_->tidy(body, Assertions::Depth::Expand).conjuncts).mentions(variable))
    proved = prove(body);
  if (!proved) return std::nullopt;
  return coerce(is_all(formula) ? all_intro(variable, *proved) : generalize(variable, *proved), formula);
}

std::optional<Thm> Entailment::prove_atom(const Term& formula) const {
  if (formula.is_equation() && formula.left() == formula.right()) return Thm::refl(formula.left());
  if (is_disj(formula)) {
    if (const auto left = prove(formula.left())) return disj_intro_left(*left, formula.right());
    if (const auto right = prove(formula.right())) return disj_intro_right(formula.left(), *right);
  }
  for (const Thm& atom : atoms_) {
    if (head_of(atom.conclusion()) == head_of(formula) && convertible(atom.conclusion(), formula))
      return coerce(atom, formula);
  }
  const Thm* absurd = find(false_term());
  return absurd != nullptr ? std::optional(false_elim(*absurd, formula)) : std::nullopt;
}

std::optional<Thm> Entailment::prove_premises(Thm rule, const Prover& otherwise) const {
  while (is_rule_imp(rule.conclusion())) {
    std::optional<Thm> premise = prove(rule.conclusion().left());
    if (!premise && otherwise) premise = otherwise(rule.conclusion().left());
    if (!premise) return std::nullopt;
    rule = modus_ponens(rule, *premise);
  }
  return rule;
}

std::optional<Thm> Entailment::apply(const Thm& rule, const Bindings& bindings, const Prover& otherwise) const {
  std::vector<Term> patterns;
  for (const Term& premise : premises_of(rule.conclusion())) {
    for (const Term& conjunct : assertions_->conjuncts(premise)) patterns.push_back(conjunct);
  }
  return apply_from(rule, patterns, bindings, otherwise);
}

std::optional<Thm> Entailment::apply_from(const Thm& rule, std::span<const Term> patterns, const Bindings& bindings,
                                          const Prover& otherwise) const {
  checkpoint();
  if (patterns.empty()) return prove_premises(bindings(rule), otherwise);
  const auto is_bound = [&](const Term& variable) { return bindings.find(variable) != nullptr; };
  if (!std::ranges::all_of(schematics_in(patterns.front()), is_bound)) {
    for (const Thm& formula : formulas_) {
      Bindings extended = bindings;
      if (!match(patterns.front(), formula.conclusion(), extended)) continue;
      if (std::optional<Thm> proved = apply_from(rule, patterns.subspan(1), extended, otherwise)) return proved;
    }
    return std::nullopt;
  }
  return apply_from(rule, patterns.subspan(1), bindings, otherwise);
}

std::optional<Thm> weaken_postconditions(const WpRules& rules, const Assertions& assertions, const Thm& judgement,
                                         const Term& weaker) {
  for (const WpRule* post : rules.candidates(WpSet::Post, weaker)) {
    const Term& statement = post->thm.conclusion();
    Bindings bindings;
    if (!match(conclusion_of(statement), weaker, bindings) ||
        !match(statement.left(), judgement.conclusion(), bindings))
      continue;
    return Entailment(assertions).prove_premises(modus_ponens(bindings(post->thm), judgement));
  }
  return std::nullopt;
}

}  // namespace scholium
