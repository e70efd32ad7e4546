#include "tactics/packages/function/groups.hpp"

#include <algorithm>
#include <memory>

#include "tactics/logic/terms.hpp"
#include "tactics/support/map.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

struct FunctionGroups {
  static constexpr const char* kKey = "function_groups";

  void apply(const Datum& declaration) {
    const auto group = std::make_shared<const FunctionGroup>(
        FunctionGroup{declaration[0].map(&Datum::term), declaration[1].map(&Datum::thm)});
    for (const Term& function : group->functions) {
      if (!head_of(function).is_constant()) continue;
      const void* key = head_of(function).constant().identity();
      const Groups* earlier = by_function.find(key);
      by_function.set(key, (earlier != nullptr ? *earlier : Groups()).prepend(group));
    }
  }

  using Groups = List<std::shared_ptr<const FunctionGroup>>;
  Map<const void*, Groups> by_function;  ///< One for each interpretation.
};

}  // namespace

const FunctionGroup* find_function_group(const Theory& theory, const Term& call) {
  const auto* groups = theory.get<FunctionGroups>().by_function.find(head_of(call).constant().identity());
  if (groups == nullptr) return nullptr;
  const auto is_called = [&](const Term& function) {
    return argument_count(function) <= argument_count(call) &&
           match(function, without_arguments(call, argument_count(call) - argument_count(function)));
  };
  for (const auto& group : *groups) {
    if (std::ranges::any_of(group->functions, is_called)) return group.get();
  }
  return nullptr;
}

Theory add_function_group(const Theory& theory, const FunctionGroup& group) {
  return theory.declare<FunctionGroups>(
      Datum::list({Datum::list_of(group.functions), Datum::list_of(group.inductions)}));
}

}  // namespace scholium
