#include "tactics/arith/formula.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

void ArithRules::apply(const Datum& declaration) {
  const Term& premise = declaration.thm().conclusion().left();
  if (premise.is_equation() && is_schematic(premise.right()) && !is_schematic(premise.left())) {
    for_atoms.insert(premise.left(), declaration.thm());
  } else {
    for_formulas.insert(premise, declaration.thm());
  }
}

Theory declare_arith_rule(const Theory& theory, const Thm& rule) {
  const std::vector<Term> premises = premises_of(rule.conclusion());
  if (premises.size() != 1 || is_schematic(head_of(premises.front()))) {
    throw ProofError("a rule for arithmetic has one premise, which is not a variable, unlike ", rule);
  }
  for (const Term& variable : schematics_in(rule.conclusion())) {
    if (!premises.front().mentions(variable)) throw ProofError("the premise of ", rule, " does not fix ", variable);
  }
  return theory.declare<ArithRules>(rule);
}

const Formula& FormulaReader::read(const Term& proposition) {
  checkpoint();
  if (const auto known = by_statement_.find(proposition); known != by_statement_.end()) return *known->second;
  Formula& formula = formulas_.emplace_back(analyse(proposition));
  by_statement_.emplace(proposition, &formula);
  return formula;
}

bool FormulaReader::instantiate(const Formula& universal, const Term& point) {
  if (std::ranges::count(universal.points, point) > 0) return false;
  Formula& formula = *by_statement_.at(universal.statement);
  formula.points.push_back(point);
  formula.parts.push_back(&read(beta_apply(formula.statement.argument(), point)));
  variables_.clear();
  return true;
}

Formula FormulaReader::analyse(const Term& proposition) {
  using Kind = Formula::Kind;
  const Numbers* numbers = arithmetic_.compared_in(proposition);
  if (numbers != nullptr && numbers->op_of(proposition) != Op::Less) return compare(*numbers, proposition);
  if (is_conj(proposition) || is_disj(proposition)) {
    return {proposition,
            is_conj(proposition) ? Kind::Both : Kind::Either,
            {},
            {&read(proposition.left()), &read(proposition.right())}};
  }
  if (proposition == false_term()) return {proposition, Kind::Absurd};
  for (const Thm* rule : rules_.for_formulas.matching(proposition)) {
    if (auto formula = apply_rule(*rule, proposition)) return std::move(*formula);
  }
  return numbers != nullptr && !numbers->is_integral() ? compare(*numbers, proposition) : Formula{proposition};
}

Formula FormulaReader::compare(const Numbers& numbers, const Term& comparison) {
  const LinearForm left = linearizer_.read(comparison.left());
  const bool is_dense = !numbers.is_integral();
  return {comparison,
          Formula::Kind::Constraint,
          {combine(1, linearizer_.read(comparison.right()), -1, left), comparison.is_equation(),
           is_dense && numbers.op_of(comparison) == Op::Less, is_dense}};
}

std::optional<Formula> FormulaReader::apply_rule(const Thm& rule, const Term& proposition) {
  const std::optional<Bindings> bindings = match(rule.conclusion().left(), proposition);
  if (!bindings) return std::nullopt;
  return Formula{proposition, Formula::Kind::Consequence, {}, {&read((*bindings)(rule.conclusion().right()))}, {},
                 &rule};
}

const std::vector<const Formula*>& FormulaReader::facts_about(VariableId variable) {
  const auto [entry, is_new] = facts_.try_emplace(variable);
  std::vector<const Formula*>& facts = entry->second;
  if (!is_new) return facts;
  const Numbers& numbers = *linearizer_.variables()[variable].numbers;
  const Term term = linearizer_.term_of(variable, numbers);
  if (numbers.is_natural()) {
    const Term statement = numbers[Op::LessEq](numbers[Op::Zero])(term);
    facts.push_back(
        &formulas_.emplace_back(Formula{statement, Formula::Kind::Constraint, {LinearForm::variable(variable)}}));
  }
  if (term.is_variable() || (products_ == Products::Unknown && numbers.op_of(term) == Op::Times)) return facts;
  std::vector<const Thm*> rules = rules_.for_atoms.matching(term);
  if (!numbers.is_integral()) {
    for (const Thm& rule : arithmetic_.library().dense_rules) rules.push_back(&rule);
  }
  for (const Thm* rule : rules) {
    if (auto fact = apply_rule(*rule, Term::equation(term, term)))
      facts.push_back(&formulas_.emplace_back(std::move(*fact)));
  }
  return facts;
}

const std::vector<VariableId>& FormulaReader::variables_of(const Formula& formula) {
  const auto [entry, is_new] = variables_.try_emplace(&formula);
  std::vector<VariableId>& found = entry->second;
  if (!is_new) return found;
  std::vector<const Formula*> pending{&formula};
  std::unordered_set<const Formula*> visited;
  const auto note = [&](VariableId variable) {
    if (std::ranges::find(found, variable) != found.end()) return;
    found.push_back(variable);
    for (const Formula* fact : facts_about(variable)) pending.push_back(fact);
  };
  while (!pending.empty()) {
    checkpoint();
    const Formula* next = pending.back();
    pending.pop_back();
    if (next->parts.size() > 1 && !visited.insert(next).second) continue;
    pending.insert(pending.end(), next->parts.begin(), next->parts.end());
    for (const LinearForm::Summand& summand : next->constraint.form.summands) {
      note(summand.variable);
      if (linearizer_.variables()[summand.variable].atom) continue;
      // A copy, since reading the facts may add variables.
      for (const VariableId factor : std::vector(linearizer_.variables()[summand.variable].factors)) note(factor);
    }
  }
  return found;
}

std::vector<VariableId> FormulaReader::variables_of(std::span<const Formula* const> formulas) {
  std::vector<VariableId> variables;
  for (const Formula* formula : formulas) {
    const std::vector<VariableId>& more = variables_of(*formula);
    variables.insert(variables.end(), more.begin(), more.end());
  }
  std::ranges::sort(variables);
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  return variables;
}

}  // namespace scholium
