#include "tactics/packages/function/groups.hpp"

#include <memory>

#include "tactics/support/map.hpp"

namespace scholium {
namespace {

struct FunctionGroups {
  static constexpr const char* kKey = "function_groups";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& declaration) {
    const auto group = std::make_shared<const FunctionGroup>(
        FunctionGroup{declaration[0].map(&Datum::constant), declaration[1].map(&Datum::thm)});
    for (const Constant function : group->functions) by_function.set(function.identity(), group);
  }

  Map<const void*, std::shared_ptr<const FunctionGroup>> by_function;
};

}  // namespace

const FunctionGroup* find_function_group(const Theory& theory, Constant function) {
  const auto* group = theory.get<FunctionGroups>().by_function.find(function.identity());
  return group != nullptr ? group->get() : nullptr;
}

Theory add_function_group(const Theory& theory, const FunctionGroup& group) {
  return theory.declare<FunctionGroups>(
      Datum::list({Datum::list_of(group.functions), Datum::list_of(group.inductions)}));
}

}  // namespace scholium
