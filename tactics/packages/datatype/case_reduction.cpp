#include "tactics/packages/datatype/case_reduction.hpp"

#include <cstddef>
#include <vector>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Rewrites the function that `term` applies to its last `surplus` arguments.
Thm rewrite_head(const Thm& equation, const Term& term, std::size_t surplus) {
  if (surplus == 0) return rewrite_with(equation, term).value();
  const Thm applied = cong_function(rewrite_head(equation, term.function(), surplus - 1), term.argument());
  return rewrite_rhs(applied, beta_conv(rhs(applied)));
}

Thm reduce_each_case(const Theory& theory, const Term& variable, const Term& term, const Term& result) {
  const Term goal = Term::equation(term, result);
  const Term predicate = Term::lambda(variable, goal);
  return prove_by_cases(theory, variable, goal, [&](const Thm& equation) {
    const Thm transport = cong_context(predicate, Thm::sym(equation));
    return Thm::eq_mp(transport, prove_case_reduction(theory, lhs(transport).left(), lhs(transport).right()));
  });
}

}  // namespace

Thm prove_by_cases(const Theory& theory, const Term& value, const Term& conclusion,
                   const std::function<Thm(const Thm& equation)>& prove_case) {
  const Datatype* datatype = find_datatype(theory, value.type());
  if (datatype == nullptr) throw ProofError("the type ", value.type(), " has no constructors");
  Thm rule = instance_of(datatype->exhaust, {value, conclusion});
  for (std::size_t i = 0; i < datatype->constructors.size(); ++i) {
    Term premise = rule.conclusion().left();
    std::vector<Term> arguments;
    while (is_rule_all(premise)) {
      Opened opened = open_fresh(premise.argument());
      arguments.push_back(opened.variable);
      premise = opened.body;
    }
    const Term& equation = premise.left();
    rule = modus_ponens(rule, generalize(arguments, discharge(equation, prove_case(Thm::assume(equation)))));
  }
  return rule;
}

Thm prove_case_reduction(const Theory& theory, const Term& term, const Term& result) {
  checkpoint();
  if (convertible(term, result)) return or_refl(term, prove_convertible(term, result));
  const Spine spine = spine_of(term);
  const Datatype* datatype = spine.head.is_constant() ? datatype_of_case(theory, spine.head.constant()) : nullptr;
  if (datatype != nullptr && spine.arguments.size() > datatype->constructors.size()) {
    const std::size_t position = datatype->constructors.size();
    const Term& value = spine.arguments[position];
    if (value.is_variable()) return reduce_each_case(theory, value, term, result);
    const Term& head = head_of(value);
    if (datatype_of_constructor(theory, head) != nullptr) {
      const Thm& equation = datatype->cases[datatype->position(head.constant())];
      const Thm step = rewrite_head(equation, term, spine.arguments.size() - position - 1);
      return Thm::trans(step, prove_case_reduction(theory, rhs(step), result));
    }
  }
  throw ProofError(term, " does not evaluate to ", result);
}

}  // namespace scholium
