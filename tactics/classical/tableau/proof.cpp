#include "tactics/classical/tableau/proof.hpp"

#include <cstddef>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::tableau {
namespace {

Term proposition(const Formula& formula, Readback& readback) {
  const Term atom = readback.term(formula.atom);
  return formula.sign == Sign::Holds ? atom : make_not(atom);
}

Thm theorem(const Formula& formula, Readback& readback) {
  checkpoint();
  const Formula::Rewrite& rewrite = formula.rewrite;
  if (rewrite.equation == nullptr) return Thm::assume(proposition(formula, readback));
  const Thm equation = theorem(*rewrite.equation, readback);
  Thm change = cong_context(readback.term(rewrite.context), rewrite.is_reversed ? Thm::sym(equation) : equation);
  if (formula.parent->sign != Sign::Holds) change = cong_argument(make_not(true_term()).function(), change);
  return Thm::eq_mp(change, coerce(theorem(*formula.parent, readback), lhs(change)));
}

Thm rule_instance(const Step& step, Readback& readback) {
  const Rule& rule = *step.rule;
  Substitution values;
  for (const auto& [variable, slot] : rule.slots.types) {
    values.types.emplace_back(variable, readback.type(step.slots[slot->index]));
  }
  if (rule.result) values.terms.emplace_back(*rule.result, false_term());
  for (const auto& [variable, slot] : rule.slots.terms) {
    if (!is_schematic(variable)) continue;
    values.terms.emplace_back(schematic(variable.name(), substitute(values.types, variable.type())),
                              readback.term(step.slots[slot->index]));
  }
  return substitute(values, rule.thm);
}

Thm prove_premise(const Rule::Premise& premise, const Case& branch, Slots slots, Readback& readback) {
  std::size_t position = branch.formulas.size() - 1;
  const Term conclusion = readback.term(branch.formulas[position].atom);
  Thm proof = replay(*branch.refutation, readback);
  if (conclusion != false_term()) proof = by_contradiction(conclusion, proof);
  for (auto part = premise.parts.rbegin(); part != premise.parts.rend(); ++part) {
    proof = part->is_parameter ? generalize(readback.term(slots[part->node->index]), proof)
                               : discharge(proposition(branch.formulas[--position], readback), proof);
  }
  return proof;
}

}  // namespace

Thm replay(const Step& step, Readback& readback) {
  checkpoint();
  const auto needless = std::ranges::find(step.cases, false, &Case::is_used);
  if (needless != step.cases.end()) return replay(*needless->refutation, readback);

  const Thm principal = theorem(*step.principal, readback);
  if (step.rule == nullptr) {
    const Thm opposite = theorem(*step.opposite, readback);
    return step.principal->sign == Sign::Holds ? not_elim(opposite, principal) : not_elim(principal, opposite);
  }
  Thm proof = rule_instance(step, readback);
  if (step.rule->is_elim) proof = modus_ponens(proof, principal);
  for (std::size_t i = 0; i < step.cases.size(); ++i) {
    proof = modus_ponens(proof, prove_premise(step.rule->premises[i], step.cases[i], step.slots, readback));
  }
  return step.rule->is_elim ? proof : not_elim(principal, proof);
}

}  // namespace scholium::tableau
