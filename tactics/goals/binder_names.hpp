#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "tactics/logic/terms.hpp"

namespace scholium {

/// The goal's names for a rule's bound variables, so that `allI` on `∀n. P n` gives `⋀n. P n`.
class BinderNames {
 public:
  explicit BinderNames(bool keeps_anonymous) : keeps_anonymous_(keeps_anonymous) {}

  void learn(const Term& part, const Term& target) {
    if (part.is_abstraction() && target.is_abstraction()) {
      if (part.name() != target.name() && (keeps_anonymous_ || !target.name().str().ends_with('_'))) {
        names_.emplace_back(part.name(), target.name());
      }
      learn(part.body(), target.body());
    } else if (part.is_application() && target.is_application() && !is_schematic(head_of(part))) {
      learn(part.function(), target.function());
      learn(part.argument(), target.argument());
    }
  }

  Term operator()(const Term& part) const {
    if (names_.empty() || part.height() == 1) return part;
    if (part.is_application()) return (*this)(part.function())((*this)(part.argument()));
    const auto known = std::ranges::find(names_, part.name(), &std::pair<Name, Name>::first);
    const Term variable = fresh_local(known != names_.end() ? known->second : part.name(), part.type().domain());
    return Term::lambda(variable, (*this)(part.open(variable)));
  }

 private:
  bool keeps_anonymous_;
  std::vector<std::pair<Name, Name>> names_;
};

}  // namespace scholium
