#include "tactics/packages/inductive/monotonicity.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Walks down two formulas that differ only in having the smaller relations or the greater.
class Weakener {
 public:
  Weakener(const Theory& theory, std::span<const Thm> rules, std::span<const Term> smaller,
           std::span<const Term> greater)
      : theory_(theory), rules_(rules), smaller_(smaller), greater_(greater) {}

  /// ⊢ target, from the theorem of its counterpart and the inclusions.
  Thm weaken(const Thm& known, const Term& target) const {
    checkpoint();
    const Term& source = known.conclusion();
    if (convertible(source, target)) return coerce(known, target);
    if (head_of(source).is_variable()) return weaken_atom(known, target);
    if (is_rule_all(source) || is_all(source)) {
      const Opened opened = open_fresh(target.argument());
      const Thm body = weaken(specialize(known, opened.variable), opened.body);
      return coerce(is_all(source) ? all_intro(opened.variable, body) : generalize(opened.variable, body), target);
    }
    if (is_rule_imp(source) || is_imp(source)) {
      const Thm premise = weaken(Thm::assume(target.left()), source.left());
      const Thm body = weaken(modus_ponens(known, premise), target.right());
      return is_imp(source) ? imp_intro(target.left(), body) : discharge(target.left(), body);
    }
    if (const std::optional<Thm> split = split_equation(source)) return by_equation(*split, known, target).value();
    for (const Thm& rule : rules_) {
      const bool unfolds = rule.conclusion().is_equation();
      if (auto result = unfolds ? by_equation(rule, known, target) : by_rule(rule, known, target)) return *result;
    }
    throw ProofError("no [mono] rule says that ", source, " stays true when ", culprit(source), " grows");
  }

 private:
  Thm weaken_atom(const Thm& known, const Term& target) const {
    const Spine source = spine_of(known.conclusion());
    for (const Term& argument : source.arguments) {
      if (const Term* relation = relation_in(argument)) {
        throw ProofError(*relation, " is an argument in ", known.conclusion());
      }
    }
    if (std::ranges::find(smaller_, source.head) == smaller_.end()) {
      throw ProofError(target, " occurs negatively, under ¬ or to the left of an implication");
    }
    const Thm inclusion = Thm::assume(make_inclusion(source.head, head_of(target)));
    return coerce(modus_ponens(specialize(inclusion, source.arguments), known), target);
  }

  /// For a case expression: `case_t f g x = ((x = C ⟶ f) ∧ …)`.
  std::optional<Thm> split_equation(const Term& formula) const {
    const Term& head = head_of(formula);
    const Datatype* datatype = head.is_constant() ? datatype_of_case(theory_, head.constant()) : nullptr;
    if (datatype == nullptr || argument_count(formula) != datatype->constructors.size() + 1) return std::nullopt;
    const Term p = fresh_local("p", Type::boolean());
    return instance_of(datatype->split, {Term::lambda(p, p)});
  }

  std::optional<Thm> by_equation(const Thm& equation, const Thm& known, const Term& target) const {
    const std::optional<Thm> from = rewrite_with(equation, known.conclusion());
    const std::optional<Thm> to = from ? rewrite_with(equation, target) : std::nullopt;
    if (!to) return std::nullopt;
    return Thm::eq_mp(Thm::sym(*to), weaken(Thm::eq_mp(*from, known), rhs(*to)));
  }

  std::optional<Thm> by_rule(const Thm& rule, const Thm& known, const Term& target) const {
    const std::optional<Bindings> bindings =
        match(conclusion_of(rule.conclusion()), make_imp(known.conclusion(), target));
    if (!bindings) return std::nullopt;
    Thm instance = (*bindings)(rule);
    while (is_rule_imp(instance.conclusion())) {
      instance = modus_ponens(instance, prove_condition(instance.conclusion().left()));
    }
    return coerce(modus_ponens(instance, known), target);
  }

  /// A premise of a monotonicity rule: `⋀x. A ⟹ p ⟶ q`, or the same with `p ⟹ q`.
  Thm prove_condition(const Term& condition) const {
    const OpenRule rule = open_rule(condition);
    const Term& last = rule.conclusion;
    const auto close = [&](const Thm& body) { return generalize(rule.parameters, discharge(rule.premises, body)); };
    if (is_imp(last)) return close(imp_intro(last.left(), weaken(Thm::assume(last.left()), last.right())));
    if (rule.premises.empty()) throw ProofError("the condition ", condition, " of a [mono] rule is no implication");
    return close(weaken(Thm::assume(rule.premises.back()), last));
  }

  const Term* relation_in(const Term& term) const {
    for (const std::span<const Term> relations : {smaller_, greater_}) {
      const auto found = std::ranges::find_if(relations, [&](const Term& each) { return term.mentions(each); });
      if (found != relations.end()) return &*found;
    }
    return nullptr;
  }

  const Term& culprit(const Term& term) const {
    const Term* relation = relation_in(term);
    return relation != nullptr ? *relation : smaller_.front();
  }

  const Theory& theory_;
  std::span<const Thm> rules_;
  std::span<const Term> smaller_, greater_;
};

}  // namespace

Term make_inclusion(const Term& smaller, const Term& greater) {
  const std::vector<Term> arguments = fresh_locals("x", argument_types(smaller.type()));
  return make_rule(arguments, {}, make_rule_imp(beta_apply(smaller, arguments), beta_apply(greater, arguments)));
}

Thm prove_monotone(const Theory& theory, std::span<const Thm> rules, std::span<const Term> relations,
                   std::span<const Term> greater, const Term& premise) {
  std::vector<Term> premises;
  for (std::size_t i = 0; i < relations.size(); ++i) {
    premises.push_back(make_inclusion(relations[i], greater[i]));
  }
  premises.push_back(premise);
  const Weakener weakener(theory, rules, relations, greater);
  return discharge(premises, weakener.weaken(Thm::assume(premise), substitute(replacing(relations, greater), premise)));
}

}  // namespace scholium
