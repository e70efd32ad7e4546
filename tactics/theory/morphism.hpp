#pragma once

#include <functional>
#include <string>

#include "tactics/theory/datum.hpp"

namespace scholium {

/// Carries a declaration from the place where it was made to another: out of a context, or from a locale to one of
/// its instances. It changes the leaves of the datum, so no table needs code for it. A function that is not set
/// changes nothing.
struct Morphism {
  Datum operator()(const Datum& datum) const;

  std::string root{NamePath::kLocalRoot};  ///< Where local names go.
  std::function<Type(Type)> type = nullptr;
  std::function<Term(const Term&)> term = nullptr;
  std::function<Thm(const Thm&)> theorem = nullptr;
  bool keeps_parameters = true;  ///< Whether each is still the variable of its name, though perhaps of another type.
};

}  // namespace scholium
