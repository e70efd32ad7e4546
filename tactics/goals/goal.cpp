#include "tactics/goals/goal.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/variables.hpp"

namespace scholium {

Goal Goal::without_assumption(std::size_t position) const {
  Goal goal = *this;
  goal.assumptions.erase(goal.assumptions.begin() + static_cast<std::ptrdiff_t>(position));
  return goal;
}

bool Goal::has_unknowns() const {
  return scholium::has_unknowns(conclusion) || std::ranges::any_of(assumptions, scholium::has_unknowns);
}

Term Goal::statement() const { return make_rule(parameters.oldest_first(), assumptions, conclusion); }

bool Goal::same_as(const Goal& other) const {
  if (parameters.size() != other.parameters.size() || assumptions.size() != other.assumptions.size() ||
      conclusion.size() != other.conclusion.size()) {
    return false;
  }
  if (parameters.is_same(other.parameters)) return conclusion == other.conclusion && assumptions == other.assumptions;
  return statement() == other.statement();
}

}  // namespace scholium
