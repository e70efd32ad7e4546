#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/packages/datatype/tuples.hpp"

namespace scholium {

/// Products and sums of any number of types, as balanced trees of the binary ones, so that reaching one part
/// takes logarithmically many steps. A product or sum of one type is that type.
class Coding {
 public:
  explicit Coding(const Theory& theory);

  Type product(std::span<const Type> factors) const;
  Term pack(std::span<const Term> components) const;
  /// The projections of a product of `count` factors.
  std::vector<Term> unpack(const Term& packed, std::size_t count) const;

  Type sum(std::span<const Type> summands) const;
  Term inject(std::span<const Type> summands, std::size_t position, const Term& value) const;
  /// The left inverse of `inject`, for a sum of `count` summands.
  Term project(std::size_t count, std::size_t position, const Term& injected) const;
  /// The function on a sum that is the given one on each summand.
  Term select(std::span<const Term> functions) const;

  /// The equations that cancel `unpack` against `pack`, and `project` against `inject`.
  const std::vector<Thm>& inverse_laws() const { return inverse_laws_; }
  /// Takes `select(functions)(inject(i, x))` to `functions[i] x`, β-normal.
  Rewritten reduce_selection(const Term& term) const;

 private:
  Tuples tuples_;
  TypeOp sum_;
  Constant first_, second_, left_, right_, from_left_, from_right_, case_sum_;
  std::vector<Thm> inverse_laws_;
  Thm case_left_, case_right_;
};

}  // namespace scholium
