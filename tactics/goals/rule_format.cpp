#include "tactics/goals/rule_format.hpp"

#include "tactics/goals/rearrange.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

struct RuleFormat {
  Rewritten operator()(const Term& term) const {
    checkpoint();
    if (is_imp(term) || is_rule_imp(term)) {
      const Rewritten arrow = is_imp(term) ? Rewritten(Thm::sym(connectives().rule_implication_def)) : std::nullopt;
      const Rewritten premise = in_premises ? (*this)(term.left()) : std::nullopt;
      return cong(term, cong(term.function(), arrow, premise), (*this)(term.right()));
    }
    if (is_all(term) || is_rule_all(term)) {
      const Rewritten binder = is_all(term) ? rewrite_with(Thm::sym(universal_def), term.function()) : std::nullopt;
      const Rewritten expanded = term.argument().is_abstraction() ? Rewritten() : eta_expansion(term.argument());
      return cong(term, binder, chain(expanded, under_binder(result_of(term.argument(), expanded), *this)));
    }
    const Rewritten unfolded = bounded_def != nullptr ? rewrite_with(*bounded_def, term) : std::nullopt;
    if (!unfolded || !is_all(rhs(*unfolded))) return std::nullopt;
    const Term& all = rhs(*unfolded);
    const Term named =
        all.function()(all.argument().renamed(term.argument().is_abstraction() ? term.argument().name() : "x"));
    return chain(unfolded, (*this)(named));
  }

  const Thm& universal_def;
  const Thm* bounded_def;
  bool in_premises;
};

}  // namespace

Thm rule_format(const Theory& theory, const Thm& rule, bool in_premises) {
  static const Thm universal_def = export_rule(connectives().rule_universal_def);
  const RuleFormat format{universal_def, find_library_theorem(theory, "Ball_def"), in_premises};
  return as_rule(rewrite_by(rule, format(rule.conclusion())));
}

State atomize_goal(const State& given) {
  const std::vector<Term> parameters = given.goal().parameters.oldest_first();
  const State state = raise_unknowns(given, parameters);
  const Goal goal = state.goal();
  const Term rule = make_rule(parameters, goal.assumptions, goal.conclusion);
  const Thm equation = or_refl(rule, atomize_conv(rule));
  const Thm theorem = undischarge(specialize(Thm::eq_mp(Thm::sym(equation), Thm::assume(rhs(equation))), parameters),
                                  goal.assumptions.size());
  return state.refine({Goal{{}, {}, rhs(equation)}}, [theorem](Resolver& resolve, std::span<const Thm> subproofs) {
    return Thm::cut(subproofs.front(), resolve(theorem));
  });
}

}  // namespace scholium
