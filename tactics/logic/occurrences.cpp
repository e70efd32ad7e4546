#include "tactics/logic/occurrences.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"

namespace scholium {

bool mentions_any(Type type, std::span<const Type> parts) {
  checkpoint();
  return std::ranges::count(parts, type) != 0 ||
         std::ranges::any_of(type.arguments(), [&](Type argument) { return mentions_any(argument, parts); });
}

bool mentions_any(const Term& term, std::span<const Term> variables) {
  return std::ranges::any_of(variables, [&](const Term& variable) { return term.mentions(variable); });
}

}  // namespace scholium
