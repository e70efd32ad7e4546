#pragma once

#include <utility>

#include "kernel/memo.hpp"
#include "kernel/term.hpp"

namespace scholium {

/// Makes a recursion over a term cost its DAG. It keeps its keys alive, so it also suits recursions that open binders.
template <class Result>
class TermMemo {
 public:
  /// `compute()`, unless `term` has been here before.
  template <class Compute>
  Result operator()(const Term& term, const Compute& compute) {
    if (term.size() < kSmallestRemembered || !term.is_shared()) return compute();
    if (const auto* known = results_.find(term.identity())) return known->second;
    return results_.remember(term.identity(), 0, {term, compute()}).second;
  }

 private:
  static constexpr std::uint32_t kSmallestRemembered = 24;
  Memo<std::pair<Term, Result>> results_;
};

}  // namespace scholium
