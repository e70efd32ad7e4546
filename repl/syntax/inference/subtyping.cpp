#include "repl/syntax/inference/subtyping.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"

namespace scholium::syntax {

void Subtyping::solve(SortConstraints& sorts) {
  while (!pending_.empty()) {
    checkpoint();
    std::vector<Flow> further;
    const std::size_t settled =
        std::erase_if(pending_, [&](const Flow& flow) { return settle_structure(flow, further); });
    pending_.insert(pending_.end(), further.begin(), further.end());
    if (settled != 0 || widen_holes(sorts)) continue;
    // Nothing flows into the holes that are left, so they need no coercion. Those that have an upper bound go first.
    const auto bounded = std::ranges::find_if(pending_, [&](const Flow& flow) { return !types_.is_hole(flow.to); });
    const auto next = bounded != pending_.end() ? bounded : pending_.begin();
    types_.unify(next->from, next->to);
    pending_.erase(next);
  }
}

/// False if it must wait for a hole to be filled.
bool Subtyping::settle_structure(const Flow& flow, std::vector<Flow>& further) {
  const bool from_hole = types_.is_hole(flow.from), to_hole = types_.is_hole(flow.to);
  if (from_hole && to_hole) return types_.find(flow.from) == types_.find(flow.to);
  const std::optional<TypeOp> op = types_.operator_of(from_hole ? flow.to : flow.from);
  if (op && op->arity() == 0 && coercions_.involves(Type::apply(*op))) return !from_hole && !to_hole;
  if (!op || !coercions_.has_map(*op)) return types_.unify(flow.from, flow.to), true;
  for (const TypeRef side : {flow.from, flow.to}) {
    std::vector<TypeRef> holes(op->arity());
    std::ranges::generate(holes, [&] { return types_.hole(); });
    if (!types_.unify(side, types_.apply(*op, holes))) return true;
  }
  for (std::size_t i = 0; i < op->arity(); ++i)
    further.push_back({types_.argument(flow.from, i), types_.argument(flow.to, i)});
  return true;
}

std::vector<Type> Subtyping::lower_bounds(TypeRef hole) {
  std::vector<Type> bounds;
  std::vector<TypeRef> below{types_.find(hole)};
  for (std::size_t i = 0; i < below.size(); ++i) {
    checkpoint();
    for (const Flow& flow : pending_) {
      if (types_.find(flow.to) != below[i]) continue;
      if (const std::optional<TypeOp> op = types_.operator_of(flow.from)) bounds.push_back(Type::apply(*op));
      if (types_.is_hole(flow.from) && std::ranges::count(below, types_.find(flow.from)) == 0)
        below.push_back(types_.find(flow.from));
    }
  }
  return bounds;
}

bool Subtyping::widen_holes(SortConstraints& sorts) {
  sorts.solve();
  bool has_widened = false;
  for (const Flow& flow : pending_) {
    const std::vector<Type> bounds = types_.is_hole(flow.to) ? lower_bounds(flow.to) : std::vector<Type>();
    if (bounds.empty()) continue;
    const std::vector<Type> candidates = coercions_.supertypes(bounds.front());
    const auto least = std::ranges::find_if(candidates, [&](Type candidate) {
      const auto leads_there = [&](Type bound) {
        return std::ranges::count(coercions_.supertypes(bound), candidate) != 0;
      };
      return sorts.allows(flow.to, candidate) && std::ranges::all_of(bounds, leads_there);
    });
    has_widened =
        types_.unify(flow.to, types_.exactly(least != candidates.end() ? *least : bounds.front())) || has_widened;
  }
  return has_widened;
}

}  // namespace scholium::syntax
