#include "repl/syntax/inference/sort_constraints.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium::syntax {

bool has_sorted_variable(Type type) {
  return type.summary() != 0 &&
         std::ranges::any_of(type_variables(type), [](Type each) { return each.tag().has_value(); });
}

SortConstraints::SortConstraints(const Theory& theory, TypeGraph& types)
    : fixed_(theory.get<Fixed>()), classes_(classes_of(theory)), types_(types) {
  for (const Term& claim : fixed_.claims) classes_.add_instance(Thm::assume(claim));
}

void SortConstraints::add(TypeRef type, Sort sort, Span span, Origin origin) {
  if (!sort.is_empty()) constraints_.push_back({type, sort, span, origin, type});
}

void SortConstraints::add_constant(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span,
                                   Origin origin) {
  for (const auto& [variable, value] : instance) {
    if (variable.tag()) constraints_.push_back({value, Sort::of(variable), span, origin, type});
  }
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
  for (const auto& [hole, origin] : holes_) {
    if (types_.is_anonymous_hole(hole) && classes_.has_sort(*fixed_.class_type, types_.sort_of(hole)))
      types_.unify(hole, types_.exactly(*fixed_.class_type));
  }
}

std::optional<SortConstraints::Failure> SortConstraints::solve() {
  holes_.clear();
  hole_positions_.clear();
  std::optional<Failure> first;
  for (const Constraint& constraint : constraints_) {
    const std::optional<Failure> failure = impose(constraint, constraint.type, constraint.sort);
    if (!first) first = failure;
  }
  return first;
}

bool SortConstraints::could_have(TypeRef type, Type scheme) {
  const auto respects_sorts = [&](const auto& self, TypeRef part, Type wanted) -> bool {
    if (wanted.summary() == 0 || types_.is_hole(part)) return true;
    const std::optional<TypeOp> op = types_.operator_of(part);
    if (wanted.is_variable())
      return op ? classes_.argument_sorts(*op, Sort::of(wanted)).has_value()
                : classes_.has_sort(*types_.known_type(part), Sort::of(wanted));
    for (std::size_t i = 0; i < wanted.arguments().size(); ++i) {
      if (!self(self, types_.argument(part, i), wanted.arguments()[i])) return false;
    }
    return true;
  };
  return types_.fits(type, scheme) && (!has_sorted_variable(scheme) || respects_sorts(respects_sorts, type, scheme));
}

bool SortConstraints::allows(TypeRef hole, Type type) {
  const Sort sort = types_.sort_of(hole);
  return sort.is_empty() || type.is_variable() || classes_.argument_sorts(type.op(), sort);
}

std::optional<SortConstraints::Failure> SortConstraints::impose(const Constraint& constraint, TypeRef part, Sort sort) {
  checkpoint();
  const std::optional<Type> known = types_.known_type(part);
  if (sort.is_empty() || (known && classes_.has_sort(*known, sort))) return std::nullopt;
  if (types_.is_hole(part)) {
    if (types_.sort_of(part) != sort) types_.set_sort(part, classes_.meet(types_.sort_of(part), sort));
    const auto [position, is_new] = hole_positions_.emplace(types_.find(part), holes_.size());
    if (is_new) holes_.push_back({part, constraint.origin});
    holes_[position->second].origin = std::max(holes_[position->second].origin, constraint.origin);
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
