#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "tactics/theory/datum.hpp"

namespace scholium {

/// A first-order library rule without type variables, prepared so that using it takes no matching: where
/// each variable stands in the premises is worked out once.
class Law {
 public:
  /// What a theory stores of `rule`.
  static Datum prepare(const Thm& rule);
  explicit Law(const Datum& prepared);

  /// Concludes from instances of all the premises. `values` are for the variables that only the conclusion
  /// has, in order of first occurrence.
  Thm operator()(std::initializer_list<Thm> premises, std::initializer_list<Term> values = {}) const;

 private:
  enum class Turn : std::uint8_t { Function, Argument };
  struct Place {
    Term variable;
    std::size_t premise;
    std::vector<Turn> path;
  };
  bool is_placed(const Term& variable) const;
  void locate(const Term& pattern, std::size_t premise, std::vector<Turn>& path);

  Thm sequent_;  ///< With the premises as hypotheses.
  std::vector<Place> places_;
  std::vector<Term> remaining_;
};

}  // namespace scholium
