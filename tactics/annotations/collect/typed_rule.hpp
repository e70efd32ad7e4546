#pragma once

#include <initializer_list>
#include <unordered_map>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium::collection {

/// A rule that is applied once for every statement of a long function, and mostly at the same few types. It keeps its
/// instances at those, with the premises as hypotheses.
class TypedRule {
 public:
  explicit TypedRule(Thm rule);
  /// With `values` for its variables, in order of first occurrence. The conclusion is not β-normalised.
  Thm operator()(std::initializer_list<Term> values, std::initializer_list<Thm> premises = {}) const;

 private:
  struct Instance {
    Thm sequent;
    std::vector<Term> variables;
    std::vector<Term> premises;
  };
  const Instance& at_types_of(std::initializer_list<Term> values) const;

  Thm rule_;
  mutable std::unordered_map<Type, Instance> instances_;
};

}  // namespace scholium::collection
