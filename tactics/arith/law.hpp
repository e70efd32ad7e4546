#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium {

/// A first-order library rule at one type, prepared so that using it takes no matching: where each variable
/// stands in the premises is worked out once.
class Law {
 public:
  explicit Law(const Thm& rule);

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
  std::size_t premise_count_ = 0;
  std::vector<Place> places_;
  std::vector<Term> remaining_;
};

}  // namespace scholium
