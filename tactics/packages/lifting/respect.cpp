#include "tactics/packages/lifting/respect.hpp"

#include <algorithm>
#include <string>

#include "tactics/goals/forward.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/lifting/equalities.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

Conv rewriting_by_name(const Theory& theory, Name facts) {
  return rewriting_with(theorems_of(library_facts(theory, facts)));
}

/// Spells out `===>`, and makes predicates of the relations that lie within equality.
Rewritten spell_out(const Theory& theory, const Term& relation) {
  if (!is_call(relation, library_constant(theory, "rel_fun"), 2)) {
    const Rewritten folded = fold_equalities(theory, relation);
    return chain(folded, bottom_up(result_of(relation, folded), rewriting_by_name(theory, "relator_eq_onp")));
  }
  const Rewritten parts =
      cong_binary(relation, spell_out(theory, relation.left()), spell_out(theory, relation.right()));
  return chain(parts, rewriting_by_name(theory, "rel_fun_spelled_out")(result_of(relation, parts)));
}

/// With `⋀` and `⟹` for `∀` and `⟶`, along the spine and in premises.
Term as_structured(const Term& formula) {
  if (is_imp(formula)) return make_rule_imp(as_structured(formula.left()), as_structured(formula.right()));
  if (!is_all(formula)) return formula;
  const Opened opened = open_fresh(formula.argument());
  return make_rule_all(opened.variable, as_structured(opened.body));
}

Thm unfolding_of(const Theory& theory, const Term& relation, const Term& term) {
  Thm step = cong_function(cong_function(or_refl(relation, spell_out(theory, relation)), term), term);
  step = rewrite_rhs(step, beta_conv(rhs(step)));
  for (const char* facts : {"eq_onp_same_args", "eq_onp_def"})
    step = rewrite_rhs(step, bottom_up(rhs(step), rewriting_by_name(theory, facts)));
  step = rewrite_rhs(step, beta_conv(rhs(step)));
  const Term rule = as_structured(rhs(step));
  const Thm atomized = or_refl(rule, atomize_conv(rule));
  return Thm::trans(rewrite_rhs(step, prove_convertible(rhs(step), rhs(atomized))), Thm::sym(atomized));
}

/// With its parameters in front, each named after its type: `⋀a int1 int2. …`.
Term with_parameters_first(const Term& rule) {
  const OpenRule opened = open_rule(rule);
  const std::vector<std::string> stems = mapped(opened.parameters, [](const Term& parameter) {
    const Type type = parameter.type();
    return type.is_variable() ? type.name().str().substr(1) : stem_of(type);
  });
  Term closed = make_rule({}, opened.premises, opened.conclusion);
  for (std::size_t i = stems.size(); i-- > 0;) {
    const auto number = std::count(stems.begin(), stems.begin() + static_cast<std::ptrdiff_t>(i) + 1, stems[i]);
    const std::string name = stems[i] + (std::ranges::count(stems, stems[i]) > 1 ? std::to_string(number) : "");
    closed = call(connectives().rule_universal, {Term::lambda(opened.parameters[i], closed).renamed(name)});
  }
  return closed;
}

}  // namespace

Respect::Respect(const Theory& theory, const Term& relation, const Term& term)
    : unfolding_(unfolding_of(theory, relation, term)), readable_(with_parameters_first(rhs(unfolding_))) {}

Thm Respect::proved_by(const Thm& theorem) const {
  const OpenRule opened = open_rule(rhs(unfolding_));
  const Thm conclusion = undischarge(specialize(theorem, opened.parameters), opened.premises.size());
  return beta_normal(Thm::eq_mp(Thm::sym(unfolding_), close_rule(rhs(unfolding_), opened.parameters, conclusion)));
}

}  // namespace scholium
