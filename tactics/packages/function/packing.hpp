#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/packages/function/equations.hpp"

namespace scholium {

/// Several curried functions as one function of one argument: from the sum of their tuples of arguments to the sum
/// of their values. For a single function there is no sum.
class Packing {
 public:
  Packing(const Theory& theory, const EquationSystem& system);

  Type domain() const { return domain_; }
  Type range() const { return range_; }

  Term argument(std::size_t function, std::span<const Term> arguments) const;
  Term argument(const Equation& equation) const { return argument(equation.function, equation.arguments); }
  Term value(std::size_t function, const Term& value) const;
  /// The inverse of `value`, as a case expression.
  Term unpack_value(std::size_t function, const Term& packed) const;

  /// The curried functions that the one function `packed` holds.
  std::vector<Term> unpack(const Term& packed) const;
  /// The one predicate on the domain that holds the curried `predicates`.
  Term pack_predicates(std::span<const Term> predicates) const;

 private:
  Term inject(std::size_t function, Type sum, const Term& term) const;
  Type sum_of(std::span<const Type> types) const;

  Theory theory_;
  Tuples tuples_;
  std::vector<std::vector<Type>> parameter_types_;
  std::vector<Type> value_types_;
  Type domain_ = Type::boolean();
  Type range_ = Type::boolean();
};

}  // namespace scholium
