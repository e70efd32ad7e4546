#include "tactics/simp/congruence.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"

namespace scholium::rewriting {
namespace {

constexpr std::size_t kMaxSelectiveArity = 32;

bool are_distinct_variables(const std::vector<Term>& terms) {
  return std::ranges::all_of(
      terms, [&](const Term& term) { return is_schematic(term) && std::ranges::count(terms, term) == 1; });
}

/// For `⟦x = x'; …⟧ ⟹ c x y … = c x' y …`, the arguments that change.
std::optional<std::uint32_t> selected_arguments(const Term& rule) {
  const Spine left = spine_of(conclusion_of(rule).left());
  const Spine right = spine_of(conclusion_of(rule).right());
  if (left.head != right.head || left.arguments.size() != right.arguments.size() ||
      left.arguments.size() > kMaxSelectiveArity || !are_distinct_variables(left.arguments) ||
      !are_distinct_variables(right.arguments)) {
    return std::nullopt;
  }
  std::vector<Term> premises = premises_of(rule);
  std::uint32_t selected = 0;
  for (std::size_t i = 0; i < left.arguments.size(); ++i) {
    const bool changes = left.arguments[i] != right.arguments[i];
    if (changes && std::erase(premises, Term::equation(left.arguments[i], right.arguments[i])) == 0)
      return std::nullopt;
    selected = selected << 1 | (changes ? 1 : 0);
  }
  return premises.empty() ? std::optional(selected) : std::nullopt;
}

/// ⟦P = P'; P' ⟹ Q = Q'⟧ ⟹ (P ⟶ Q) = (P' ⟶ Q')
bool is_implication_rule(const Term& rule) {
  const Term& equation = conclusion_of(rule);
  const Term& before = equation.left();
  const Term& after = equation.right();
  return is_imp(before) && is_imp(after) &&
         are_distinct_variables({before.left(), before.right(), after.left(), after.right()}) &&
         premises_of(rule) == std::vector{Term::equation(before.left(), after.left()),
                                          make_rule_imp(after.left(), Term::equation(before.right(), after.right()))};
}

}  // namespace

CongRule CongRule::make(const Fact& fact) {
  const Term& equation = conclusion_of(fact.statement());
  if (!equation.is_equation() || !equation.left().is_application() || is_schematic(head_of(equation.left()))) {
    throw ProofError("a congruence rule must conclude an equation whose left side applies a constant, unlike ",
                     fact.thm);
  }
  CongRule rule{fact.thm, head_of(equation.left()).name(), argument_count(equation.left()), Shape::General, 0};
  if (const auto selected = selected_arguments(fact.statement())) {
    rule.shape = Shape::Selective;
    rule.selected = *selected;
  } else if (is_implication_rule(fact.statement())) {
    rule.shape = Shape::Implication;
  }
  return rule;
}

Datum CongRule::encode() const {
  return Datum::list({thm, head, arity, shape, selected, premises_of(thm.conclusion()).size()});
}

CongRule CongRule::decode(const Datum& datum) {
  // An interpretation may have changed its head, and a context its premises.
  const Term& statement = datum[0].thm().conclusion();
  const Term& equation = conclusion_of(statement);
  const bool is_as_stored = !equation.is_equation() || (head_of(equation.left()).name() == datum[1].name() &&
                                                        argument_count(equation.left()) == datum[2].count() &&
                                                        premises_of(statement).size() == datum[5].count());
  if (!is_as_stored && equation.left().is_application() && !is_schematic(head_of(equation.left())))
    return make(datum[0].thm());
  return {datum[0].thm(), datum[1].name(), datum[2].count(), static_cast<Shape>(datum[3].number()),
          static_cast<std::uint32_t>(datum[4].number())};
}

}  // namespace scholium::rewriting
