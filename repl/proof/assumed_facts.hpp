#pragma once

#include "tactics/theory/theory.hpp"

namespace scholium {

/// What the open targets and the instances in force assume, so that `‹proposition›` can cite it.
struct AssumedFacts {
  static constexpr const char* kKey = "assumed_facts";
  void apply(const Datum& declaration) { theorems = theorems.prepend(declaration.thm()); }
  List<Thm> theorems;  ///< Newest first.
};

}  // namespace scholium
