#include "repl/syntax/inference/sort_constraints.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium::syntax {

SortConstraints::SortConstraints(const Theory& theory, TypeGraph& types)
    : fixed_(theory.get<Fixed>()), classes_(classes_of(theory)), types_(types) {
  for (const Term& claim : fixed_.claims) classes_.add_instance(Thm::assume(claim));
}

void SortConstraints::add(TypeRef type, Sort sort, Span span) {
  if (!sort.is_empty()) constraints_.push_back({type, sort, span});
}

void SortConstraints::add(const TypeGraph::Instance& instance, Span span) {
  for (const auto& [variable, type] : instance) add(type, Sort::of(variable), span);
}

void SortConstraints::add_constant(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span) {
  add(instance, span);
  for (const Term& operation : fixed_.class_operations) {
    if (operation.is(constant)) operations_.push_back({type, operation.type(), instance.front().second});
  }
}

void SortConstraints::prefer_target_types() {
  // In `p ⊕ q = (fst p ⊕ fst q, …)`, the first use must settle the types of the others before they are guessed.
  for (const bool is_open : {false, true}) {
    for (const OperationUse& use : operations_) {
      if (types_.is_hole(use.member) == is_open) types_.unify(use.type, types_.exactly(use.wanted));
    }
  }
  if (!fixed_.class_type) return;
  solve();
  for (const TypeRef hole : std::exchange(holes_, {})) {
    if (types_.is_anonymous_hole(hole) && classes_.has_sort(*fixed_.class_type, types_.sort_of(hole)))
      types_.unify(hole, types_.exactly(*fixed_.class_type));
  }
}

std::optional<SortConstraints::Failure> SortConstraints::solve() {
  for (const Constraint& constraint : constraints_) {
    if (std::optional<Failure> failure = impose(constraint, constraint.type, constraint.sort)) return failure;
  }
  return std::nullopt;
}

std::optional<SortConstraints::Failure> SortConstraints::impose(const Constraint& constraint, TypeRef part, Sort sort) {
  checkpoint();
  const std::optional<Type> known = types_.known_type(part);
  if (sort.is_empty() || (known && classes_.has_sort(*known, sort))) return std::nullopt;
  if (types_.is_hole(part)) {
    types_.set_sort(part, classes_.meet(types_.sort_of(part), sort));
    holes_.push_back(part);
    return std::nullopt;
  }
  const std::optional<TypeOp> op = types_.operator_of(part);
  const std::optional<std::vector<Sort>> arguments = op ? classes_.argument_sorts(*op, sort) : std::nullopt;
  if (!arguments) {
    const std::vector<Name> wanted = sort.classes();
    return Failure{constraint, part, *std::ranges::find_if(wanted, [&](Name name) {
                     return op ? !classes_.argument_sorts(*op, Sort(std::vector{name}))
                               : !classes_.has_sort(*known, Sort(std::vector{name}));
                   })};
  }
  for (std::size_t i = 0; i < arguments->size(); ++i) {
    if (std::optional<Failure> failure = impose(constraint, types_.argument(part, i), (*arguments)[i])) return failure;
  }
  return std::nullopt;
}

}  // namespace scholium::syntax
