#include "tactics/unify/rewriting.hpp"

#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

Conv rewriting_with(std::vector<Thm> equations) {
  return [equations = std::move(equations)](const Term& term) -> Rewritten {
    const Term& head = head_of(term);
    if (!head.is_constant()) return std::nullopt;
    for (const Thm& equation : equations) {
      if (!head_of(lhs(equation)).is(head.constant())) continue;
      if (Rewritten step = rewrite_with(equation, term)) return step;
    }
    return std::nullopt;
  };
}

}  // namespace scholium
