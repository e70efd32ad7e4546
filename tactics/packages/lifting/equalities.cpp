#include "tactics/packages/lifting/equalities.hpp"

#include <algorithm>

#include "tactics/packages/datatype/relator_table.hpp"
#include "tactics/packages/lifting/relations.hpp"
#include "tactics/support/map.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

bool is_equality_law(const Thm& law) {
  if (!law.conclusion().is_equation() || !rhs(law).is(Constant::equality())) return false;
  const Type type = left_type(rhs(law));
  const Spine relator = spine_of(lhs(law));
  const auto is_equality_on_parameter = [&](const Term& argument) {
    return argument.is(Constant::equality()) && std::ranges::count(type.arguments(), left_type(argument)) != 0;
  };
  return !type.is_variable() && relator.head.is_constant() && !relator.arguments.empty() &&
         std::ranges::all_of(relator.arguments, is_equality_on_parameter);
}

struct EqualityLaws {
  static constexpr const char* kKey = "relator_eq";

  void apply(const Datum& datum) {
    const Thm& law = datum[1].thm();
    if (!is_equality_law(law)) return;  // It has gained premises on its way out of a context.
    const void* op = left_type(rhs(law)).op().identity();
    if (datum[0].flag()) {
      by_type.set(op, law);
    } else {
      by_type.erase(op);
    }
  }

  Map<const void*, Thm> by_type;
};

const Thm* equality_law(const Theory& theory, Type type) {
  if (type.is_variable()) return nullptr;
  if (const Thm* declared = theory.get<EqualityLaws>().by_type.find(type.op().identity())) return declared;
  const Relator* relator = find_relator(theory, type.op());
  if (relator == nullptr) return nullptr;
  const auto law = std::ranges::find_if(relator->rewrites, is_equality_law);
  return law != relator->rewrites.end() ? &*law : nullptr;
}

/// Applies `conv` to the arguments of a relator.
Rewritten on_related_parts(const Term& relation, const Conv& conv) {
  if (!relation.is_application()) return std::nullopt;
  const Term& part = relation.argument();
  return cong(relation, on_related_parts(relation.function(), conv),
              is_relation_type(part.type()) ? conv(part) : std::nullopt);
}

}  // namespace

Theory declare_relator_equality(const Theory& theory, const Thm& law, bool is_added) {
  if (!is_equality_law(law)) throw ProofError("expected a fact such as rel_set (=) = (=), but this is ", law);
  return theory.declare<EqualityLaws>(Datum::list({is_added, law}));
}

Rewritten expand_equalities(const Theory& theory, const Term& relation) {
  const Thm* law = relation.is(Constant::equality()) ? equality_law(theory, left_type(relation)) : nullptr;
  const Rewritten here = law != nullptr ? rewrite_with(Thm::sym(*law), relation) : std::nullopt;
  return chain(here, on_related_parts(result_of(relation, here),
                                      [&](const Term& part) { return expand_equalities(theory, part); }));
}

Rewritten fold_equalities(const Theory& theory, const Term& relation) {
  if (!relation.is_application()) return std::nullopt;
  const Rewritten inside = on_related_parts(relation, [&](const Term& part) { return fold_equalities(theory, part); });
  const Thm* law = equality_law(theory, right_type(relation));
  return law != nullptr ? chain(inside, rewrite_with(*law, result_of(relation, inside))) : inside;
}

}  // namespace scholium
