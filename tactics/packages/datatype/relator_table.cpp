#include "tactics/packages/datatype/relator_table.hpp"

#include <algorithm>
#include <memory>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

struct RelatorTable {
  static constexpr const char* kKey = "relators";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& datum) {
    const auto theorems = [&](std::size_t position) { return datum[position].map(&Datum::thm); };
    by_type.set(datum[0].op().identity(), std::make_shared<const Relator>(Relator{
                                              datum[1].constant(), datum[2].constant(), datum[3].map(&Datum::count),
                                              theorems(4), theorems(5), theorems(6), theorems(7), theorems(8)}));
  }

  Map<const void*, std::shared_ptr<const Relator>> by_type;
};

Type subject_type(const Term& relation) { return relation.type().domain(); }

/// `constant arguments`, where the result takes values of `operands`. These may have types that no argument shows.
Term lifted_by(Constant constant, const std::vector<Term>& arguments, const std::vector<Type>& operands) {
  return apply_all(Term::constant(constant, function_type(joined(types_of(arguments), operands), Type::boolean())),
                   arguments);
}

}  // namespace

const Relator* find_relator(const Theory& theory, TypeOp op) {
  const auto* entry = theory.get<RelatorTable>().by_type.find(op.identity());
  return entry != nullptr ? entry->get() : nullptr;
}

Theory add_relator(const Theory& theory, TypeOp op, const Relator& relator) {
  return theory.declare<RelatorTable>(Datum::list({op, relator.relator, relator.predicator,
                                                   Datum::list_of(relator.live), Datum::list_of(relator.relating),
                                                   Datum::list_of(relator.holding), Datum::list_of(relator.weakenings),
                                                   Datum::list_of(relator.rewrites), Datum::list_of(relator.by_sets)}));
}

Term lift_relation(const Theory& theory, Type type, std::span<const Term> given) {
  if (const auto own = std::ranges::find(given, type, subject_type); own != given.end()) return *own;
  TypeSubstitution to_targets;
  for (const Term& relation : given) {
    if (subject_type(relation).is_variable())
      to_targets.emplace_back(subject_type(relation), relation.type().range().domain());
  }
  if (!mentions_any(type, mapped(given, subject_type))) {
    const Term value = fresh_local("x", type);
    return Term::equation(value, value).function().function();
  }
  const auto within = [&](Type part) { return lift_relation(theory, part, given); };
  const std::vector<Type> operands{type, substitute(to_targets, type)};
  if (const Relator* relator = find_relator(theory, type.op())) {
    return lifted_by(relator->relator,
                     mapped(relator->live, [&](std::size_t i) { return within(type.arguments()[i]); }), operands);
  }
  return lifted_by(library_constant(theory, type.is_function() ? "rel_fun" : "rel_set"),
                   mapped(type.arguments(), within), operands);
}

Term lift_predicate(const Theory& theory, Type type, std::span<const Term> given) {
  if (const auto own = std::ranges::find(given, type, subject_type); own != given.end()) return *own;
  const Term value = fresh_local("x", type);
  if (!mentions_any(type, mapped(given, subject_type))) return Term::lambda(value, true_term());
  const auto within = [&](Type part) { return lift_predicate(theory, part, given); };
  if (const Relator* relator = find_relator(theory, type.op())) {
    return lifted_by(relator->predicator,
                     mapped(relator->live, [&](std::size_t i) { return within(type.arguments()[i]); }), {type});
  }
  if (type.is_function())
    return lifted_by(library_constant(theory, "pred_fun"), mapped(type.arguments(), within), {type});
  return Term::lambda(value, call(library_constant(theory, "Ball"), {value, within(type.arguments().front())}));
}

Relations::Relations(Type type, std::span<const std::size_t> live)
    : sources(mapped(live, [&](std::size_t i) { return type.arguments()[i]; })),
      targets(fresh_type_variables(live.size(), type.arguments())),
      variables(relation_variables("R", sources, targets)) {
  for (std::size_t i = 0; i < live.size(); ++i) to_targets.emplace_back(sources[i], targets[i]);
}

Term Relations::counterpart(const Variant& variant) const {
  return apply_all(substitute({.types = to_targets}, variant.constructor),
                   mapped(variant.arguments, [&](const Term& argument) {
                     return fresh_local("y" + argument.name().str().substr(1), substitute(to_targets, argument.type()));
                   }));
}

Term Relations::other_value(Type type) const { return fresh_local("y", substitute(to_targets, type)); }

std::vector<Term> predicate_variables(const char* stem, std::span<const Type> types) {
  return fresh_locals(stem, mapped(types, [](Type type) { return Type::function(type, Type::boolean()); }));
}

std::vector<Term> relation_variables(const char* stem, std::span<const Type> lefts, std::span<const Type> rights) {
  std::vector<Type> types;
  for (std::size_t i = 0; i < lefts.size(); ++i)
    types.push_back(Type::function(lefts[i], Type::function(rights[i], Type::boolean())));
  return fresh_locals(stem, types);
}

std::vector<Term> related_arguments(const Theory& theory, const Term& left, const Term& right,
                                    std::span<const Term> given) {
  const std::vector<Term> others = spine_of(right).arguments;
  std::vector<Term> conditions;
  for (const Term& argument : spine_of(left).arguments)
    conditions.push_back(lift_relation(theory, argument.type(), given)(argument)(others[conditions.size()]));
  return conditions;
}

}  // namespace scholium
