#pragma once

#include <vector>

#include "repl/syntax/inference/sort_constraints.hpp"
#include "repl/syntax/notation/coercions.hpp"

namespace scholium::syntax {

/// Where coercions are allowed, the type of an argument need only lead to the type that its function takes. Each hole
/// gets the least type to which all that flows into it can be coerced.
class Subtyping {
 public:
  struct Flow {
    TypeRef from, to;
  };

  Subtyping(const Theory& theory, TypeGraph& types) : coercions_(theory.get<Coercions>()), types_(types) {}

  void add(TypeRef from, TypeRef to) { pending_.push_back({from, to}); }
  /// What cannot be settled shows when the coercions are inserted.
  void solve(SortConstraints& sorts);

 private:
  bool settle_structure(const Flow& flow, std::vector<Flow>& further);
  std::vector<Type> lower_bounds(TypeRef hole);
  bool widen_holes(SortConstraints& sorts);

  const Coercions& coercions_;
  TypeGraph& types_;
  std::vector<Flow> pending_;
};

}  // namespace scholium::syntax
