#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium {

/// Proves `dropA annotation = program` by one equation for each construct, such as
///
///     dropA (whenA c F) = when c (dropA F)
///
/// which costs a fraction of what the engine would for each part.
class Dropper {
 public:
  /// Gives the theorem for an annotation as a whole, with `dropA` left around those parts that are variables.
  using Engine = std::function<std::optional<Thm>(const Term& annotation)>;
  /// `whole` is for the annotations that have no such equation.
  Dropper(Engine with_variables, std::function<Thm(const Term&)> whole)
      : with_variables_(std::move(with_variables)), whole_(std::move(whole)) {}

  Thm drop(const Term& annotation);

 private:
  struct Equation {
    Thm theorem;
    std::vector<Term> variables;
  };
  const std::optional<Equation>& equation_for(const Term& annotation);
  /// For `λxs. dropA (part xs)`, where `part` gives the binders their names.
  Thm drop_under_binders(const Term& term, const Term& part);

  Engine with_variables_;
  std::function<Thm(const Term&)> whole_;
  std::unordered_map<Term, std::optional<Equation>> equations_;  ///< By the head, with its type.
};

}  // namespace scholium
