#include "tactics/packages/datatype/family_function.hpp"

#include <algorithm>
#include <optional>
#include <string>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/family_rewriter.hpp"
#include "tactics/packages/datatype/primrec.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// `rel_fun (=) (rel_t R) f g` becomes `∀i. rel_t R (f i) (g i)`, in which primrec sees the recursive call.
Term with_calls_in_sight(const Theory& theory, const Variant& variant, const Term& right) {
  const auto is_indexed = [](const std::optional<Recurrence>& part) { return part && part->depth > 0; };
  if (std::ranges::none_of(variant.recurrences, is_indexed)) return right;
  Simpset simpset = simpset_only(theory, {});
  for (const Thm& law : library_theorems_if_any(theory, "lifted_function_simps")) simpset.add(law);
  return result_of(right, simplify(simpset, right));
}

bool is_users_name(const Theory& theory, Name name) {
  const std::optional<Constant> earlier = find_constant(theory, base_name(name));
  return earlier && base_name(name) != name && without_theory(earlier->name()) != name;
}

Primrec define_for_all_members(const Theory& theory, const Family& family, const FamilyFunction& function) {
  std::vector<PrimrecFunction> functions;
  std::vector<Term> known;
  for (const Member& member : family) {
    const std::size_t i = functions.size();
    const bool is_new = i < function.names.size();
    const Type type =
        function_type(joined(types_of(function.arguments), {member.type}), function.result_at(member.type));
    const Name name = is_new ? function.names[i] : Name(function.names.front().str() + "_" + std::to_string(i));
    functions.push_back(
        {fresh_local("function", type), name, !is_new || (function.yields_short_name && is_users_name(theory, name))});
    known.push_back(apply_all(functions.back().variable, function.arguments));
  }
  std::vector<Term> equations;
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) {
      equations.push_back(Term::equation(known[variant.member](variant.value),
                                         with_calls_in_sight(theory, variant, function.at_variant(variant, known))));
    }
  }
  return define_primrec(theory, functions, equations);
}

}  // namespace

DefinedOverFamily define_over_family(const Theory& theory, const FreeFamily& family, const FamilyFunction& function) {
  const std::size_t count = function.names.size();
  const Primrec defined = define_for_all_members(theory, family.members, function);
  const std::vector<Term> all =
      mapped(defined.constants, [&](const Term& constant) { return apply_all(constant, function.arguments); });
  const std::span<const Term> known = std::span(all).first(count);

  const auto make_rewriter = [&] {
    FamilyRewriter rewriter(defined.theory, family);
    rewriter.add_equations(mapped(defined.equations, [](const Thm& equation) { return export_rule(equation); }));
    if (count == all.size()) return rewriter;
    const std::vector<Thm> agreements = rewriter.by_induction([&](const Member& member) {
      const auto i = static_cast<std::size_t>(&member - family.members.data());
      return i < count ? true_term() : Term::equation(all[i](member.value), function.at_container(member.value, known));
    });
    rewriter.add_equations(mapped(std::span(agreements).subspan(count), [](const Thm& th) { return export_rule(th); }));
    return rewriter;
  };
  std::optional<FamilyRewriter> rewriter;
  DefinedOverFamily result{defined.theory};
  auto next = defined.equations.begin();
  for (std::size_t i = 0; i < count; ++i) {
    result.constants.push_back(defined.constants[i].constant());
    result.equations.push_back(mapped(family.members[i].variants, [&](const Variant& variant) {
      const Thm& direct = *next++;
      const Term wanted = Term::equation(lhs(direct), function.at_variant(variant, known));
      if (wanted == direct.conclusion()) return export_rule(direct);
      if (!rewriter) rewriter.emplace(make_rewriter());
      return export_rule(rewriter->prove(wanted));
    }));
  }
  return result;
}

}  // namespace scholium
