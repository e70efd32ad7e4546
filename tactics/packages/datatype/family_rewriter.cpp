#include "tactics/packages/datatype/family_rewriter.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/relator_table.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {
namespace {

std::vector<Thm> theorems_about(const Theory& theory, TypeOp op, const std::string& name) {
  return theorems_of(find_facts(theory, op.name().str() + "." + name).value_or(Facts()));
}

void gather_operators(Type type, std::vector<TypeOp>& found) {
  if (type.is_variable()) return;
  if (std::ranges::count(found, type.op()) == 0) found.push_back(type.op());
  for (const Type argument : type.arguments()) gather_operators(argument, found);
}

std::vector<Thm> normal_hypotheses(const Simpset& simpset, const Hypotheses& hypotheses) {
  std::vector<Thm> given;
  for (const std::optional<Thm>& hypothesis : hypotheses) {
    if (hypothesis) given.push_back(rewrite_by(*hypothesis, simplify(simpset, hypothesis->conclusion())));
  }
  return given;
}

}  // namespace

FamilyRewriter::FamilyRewriter(const Theory& theory, const FreeFamily& family)
    : family_(family), equations_(simpset_only(theory, {})), laws_(equations_) {
  add_equations(library_theorems_if_any(theory, "functor_simps"));
  add_equations(library_theorems_if_any(theory, "lifted_function_simps"));
  add_laws(library_theorems_if_any(theory, "relator_simps"));
  for (const Member& member : family.members) {
    const TypeOp op = member.type.op();
    if (find_container(theory, op) == nullptr) add_equations(find_datatype(theory, op)->cases);
    for (const char* name : {"map", "set"}) add_equations(theorems_about(theory, op, name));
    if (const Relator* relator = find_relator(theory, op)) add_equations(joined(relator->relating, relator->holding));
  }
  for (const TypeOp op : operators_within(family.members)) {
    for (const char* name : {"map_ident", "map_comp", "set_map"}) add_laws(theorems_about(theory, op, name));
    if (const Relator* relator = find_relator(theory, op)) add_laws(relator->rewrites);
  }
}

void FamilyRewriter::add_equations(std::span<const Thm> equations) {
  for (const Thm& equation : equations) equations_.add(equation);
  add_laws(equations);
}

void FamilyRewriter::add_laws(std::span<const Thm> laws) {
  for (const Thm& law : laws) laws_.add(law);
}

Thm FamilyRewriter::prove(const Term& goal, const Hypotheses& hypotheses) const {
  if (goal == true_term()) return truth();
  if (goal.is_equation() && goal.left() == goal.right()) return Thm::refl(goal.left());
  const Thm step = or_refl(goal, simplify(equations_, goal, normal_hypotheses(equations_, hypotheses)));
  const Term& rest = rhs(step);
  const std::optional<Thm> proof = rest.is_equation() && rest.left() == rest.right()
                                       ? Thm::refl(rest.left())
                                       : prove_by_simp(laws_, rest, normal_hypotheses(laws_, hypotheses));
  if (!proof) throw UnprovedLaw(goal);
  return Thm::eq_mp(Thm::sym(step), coerce(*proof, rest));
}

std::vector<Thm> FamilyRewriter::by_induction(const std::function<Term(const Member&)>& law) const {
  const std::vector<Term> predicates =
      mapped(family_.members, [&](const Member& member) { return Term::lambda(member.value, law(member)); });
  return prove_by_induction(family_, predicates, [&](const Variant& variant, const Hypotheses& hypotheses) {
    return prove(beta_apply(predicates[variant.member], variant.value), hypotheses);
  });
}

std::vector<TypeOp> operators_within(const Family& family) {
  std::vector<TypeOp> found;
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) gather_operators(variant.constructor.type(), found);
  }
  return found;
}

std::vector<Thm> library_theorems_if_any(const Theory& theory, Name name) {
  return find_library_theorem(theory, name) != nullptr ? theorems_of(library_facts(theory, name)) : std::vector<Thm>();
}

}  // namespace scholium
