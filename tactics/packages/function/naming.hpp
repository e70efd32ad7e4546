#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tactics/packages/function/solution.hpp"
#include "tactics/theory/facts.hpp"

// The names under which the theorems about recursive functions are stored.

namespace scholium {

struct FunctionNames {
  static FunctionNames of(const EquationSystem& system, std::vector<Name> labels);
  static FunctionNames decode(const Datum& datum);
  Datum encode() const;

  std::string stem() const { return joint.str(); }

  struct Origin {
    std::size_t function;
    std::size_t source;  ///< In `labels`; one past its end if the equation was not stated.
  };
  Name joint;
  std::vector<Name> functions;
  std::vector<Name> labels;     ///< For each stated equation; may be empty.
  std::vector<Origin> origins;  ///< For each equation of the system.
};

struct NamedRules {
  Theory theory;
  std::vector<Facts> simps;  ///< What has become of each stated equation.
};

/// `f.cases`
[[nodiscard]] Theory store_function_cases(const Theory& theory, const FunctionNames& names, std::size_t function,
                                          const Thm& rule);
/// `f.psimps` and `f.pinduct`
[[nodiscard]] Theory store_partial_rules(Theory theory, const FunctionNames& names, const FunctionRules& rules);
/// `f.simps`, which the simplifier gets, `f.induct`, `f.elims`, and the labelled equations.
NamedRules store_total_rules(Theory theory, const FunctionNames& names, const FunctionRules& rules);

}  // namespace scholium
