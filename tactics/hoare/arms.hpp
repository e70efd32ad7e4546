#pragma once

#include <span>
#include <vector>

#include "tactics/packages/datatype/table.hpp"

namespace scholium {

/// One constructor of a datatype, applied to new variables.
struct Arm {
  std::vector<Term> variables;
  Term condition;  ///< subject = C variables
};
/// `branches`, if given, are the arms of a `case`, whose names the variables take.
std::vector<Arm> arms_of(const Datatype& datatype, const Term& subject, std::span<const Term> branches = {});

}  // namespace scholium
