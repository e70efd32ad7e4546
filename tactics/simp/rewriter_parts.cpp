// How the rewriter goes into a term, with congruence rules or without.

#include <algorithm>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/simp/rewriter.hpp"

namespace scholium::rewriting {
namespace {

/// From p ⊢ q = r, ⊢ (p ⟶ q) = (p ⟶ r) or the same with ⟹, whichever `implication` has.
Thm under_premise(const Term& implication, const Thm& equation) {
  static const Term p = Term::variable("p", Type::boolean());
  static const Term q = Term::variable("q", Type::boolean());
  static const Term r = Term::variable("r", Type::boolean());
  static const auto derive = [](Term (*make)(const Term&, const Term&), Thm (*introduce)(const Term&, const Thm&)) {
    const Recording recording;
    const Thm same = undischarge(Thm::assume(make_rule_imp(p, Term::equation(q, r))));
    return iff_intro(introduce(p, Thm::eq_mp(same, undischarge(Thm::assume(make(p, q))))),
                     introduce(p, Thm::eq_mp(Thm::sym(same), undischarge(Thm::assume(make(p, r))))));
  };
  static const Thm for_formulas = derive(make_imp, imp_intro);
  static const Thm for_rules = derive(make_rule_imp, discharge);

  const Term& premise = implication.left();
  if (std::ranges::count(equation.hypotheses(), premise) == 0) return cong_argument(implication.function(), equation);
  const Substitution instance{{}, {{p, premise}, {q, lhs(equation)}, {r, rhs(equation)}}};
  return Thm::cut(discharge(premise, equation), substitute(instance, is_imp(implication) ? for_formulas : for_rules));
}

/// Whether a premise of a congruence rule ends in `t = ?r x y`, and so asks for t to be simplified.
bool asks_for_result(const OpenRule& premise) {
  if (!premise.conclusion.is_equation() || has_schematics(premise.conclusion.left())) return false;
  const Spine result = spine_of(premise.conclusion.right());
  return is_schematic(result.head) && std::ranges::all_of(result.arguments, [&](const Term& argument) {
           return std::ranges::count(premise.parameters, argument) != 0;
         });
}

/// For a premise `⋀x. … ⟹ ?f x = …`, the value of ?f, whose binders have the user's names.
const Term* function_compared_in(const Term& premise, const Bindings& bindings) {
  const Term* rest = &premise;
  while (is_rule_imp(*rest) || (is_rule_all(*rest) && rest->argument().is_abstraction())) {
    rest = is_rule_imp(*rest) ? &rest->right() : &rest->argument().body();
  }
  if (!rest->is_equation() || !rest->left().is_application()) return nullptr;
  const Term& head = head_of(rest->left());
  return is_schematic(head) ? bindings.find(head) : nullptr;
}

/// λvariables. body, with as many binder names from `model` as that has.
Term abstract_like(const Term* model, std::span<const Term> variables, const Term& body) {
  if (variables.empty()) return body;
  const bool has_name = model != nullptr && model->is_abstraction();
  const Term function =
      Term::lambda(variables.front(), abstract_like(has_name ? &model->body() : nullptr, variables.subspan(1), body));
  return has_name ? function.renamed(model->name()) : eta_contract(function);
}

/// The proof of a premise of a congruence rule, which is put together only if some part has changed.
struct PremiseProof {
  OpenRule premise;
  Rewritten core;

  Thm closed() const {
    const Thm inside = core ? *core : Thm::refl(premise.conclusion.left());
    return generalize(premise.parameters, discharge(premise.premises, inside));
  }
};

}  // namespace

Rewritten Rewriter::in_parts(const Term& term) {
  if (term.is_abstraction()) return under_binder(term, [this](const Term& body) { return simplify(body); });
  if (!term.is_application()) return std::nullopt;
  if (premises_ == Premises::Used && is_rule_imp(term)) return in_implication(term);
  const CongRule* rule = rules_.congruences.find(head_of(term).name());
  if (rule == nullptr || rule->arity != argument_count(term)) return in_application(term);
  switch (rule->shape) {
    case CongRule::Shape::Selective: return in_selected_arguments(term, rule->selected);
    case CongRule::Shape::Implication: return is_imp(term) ? in_implication(term) : in_application(term);
    case CongRule::Shape::General: break;
  }
  const std::optional<Rewritten> result = by_congruence(*rule, term);
  return result ? *result : in_application(term);
}

Rewritten Rewriter::in_application(const Term& term) {
  const Rewritten function = simplify_function(term.function());
  Rewritten step = cong(term, function, simplify(term.argument()));
  if (!function || !rhs(*function).is_abstraction()) return step;
  const Rewritten reduction = beta_conv(rhs(*step));
  return chain(chain(step, reduction), simplify(rhs(*reduction)));
}

Rewritten Rewriter::in_selected_arguments(const Term& term, std::uint32_t selected) {
  if (selected == 0) return std::nullopt;
  const Rewritten function = in_selected_arguments(term.function(), selected >> 1);
  return cong(term, function, (selected & 1) != 0 ? simplify(term.argument()) : std::nullopt);
}

Rewritten Rewriter::in_implication(const Term& term) {
  Rewritten step = cong_binary(term, simplify(term.left()), std::nullopt);
  const Term& implication = result_of(term, step);
  const Supposition supposition(*this, {&implication.left(), 1});
  const Rewritten conclusion = simplify(term.right());
  return conclusion ? chain(step, under_premise(implication, *conclusion)) : step;
}

std::optional<Rewritten> Rewriter::by_congruence(const CongRule& rule, const Term& term) {
  Bindings bindings;
  if (!match(rule.left(), term, bindings)) return std::nullopt;
  std::vector<PremiseProof> proofs;
  for (const Term& pattern : premises_of(rule.thm.conclusion())) {
    OpenRule premise = open_rule(bindings(pattern));
    if (std::ranges::any_of(premise.premises, has_schematics)) return std::nullopt;
    const Supposition supposition(*this, premise.premises);
    Rewritten core;
    if (asks_for_result(premise)) {
      core = simplify(premise.conclusion.left());
      const Spine result = spine_of(premise.conclusion.right());
      const Term value = abstract_like(function_compared_in(pattern, bindings), result.arguments,
                                       result_of(premise.conclusion.left(), core));
      const auto escapes = [&](const Term& parameter) { return value.mentions(parameter); };
      if (std::ranges::any_of(premise.parameters, escapes) || !bindings.bind(result.head, value)) return std::nullopt;
    } else {
      if (!has_schematics(premise.conclusion)) core = prove(premise.conclusion);
      if (!core) return std::nullopt;
    }
    proofs.push_back({std::move(premise), std::move(core)});
  }
  if (std::ranges::none_of(proofs, [](const PremiseProof& proof) { return proof.core.has_value(); }))
    return Rewritten();
  std::vector<Thm> closed;
  std::ranges::transform(proofs, std::back_inserter(closed), &PremiseProof::closed);
  const Thm step = instance_at(term, with_names_of(term, rule.thm), bindings, closed);
  if (has_schematics(rhs(step))) return std::nullopt;
  return rhs(step) == term ? Rewritten() : Rewritten(step);
}

}  // namespace scholium::rewriting
