// The methods that unfold locales and classes.

#include "repl/engine/builtins.hpp"
#include "repl/proof/method.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/locales/define_class.hpp"
#include "tactics/locales/define_locale.hpp"

namespace scholium {
namespace {

Method unfolding_each(Tactic unfold) { return Method::on_all_goals(on_each_goal(attempt(std::move(unfold)))); }

}  // namespace

void register_locale_methods(Registry& registry) {
  registry.add_method({"unfold_locales", "Replaces locales and classes by the assumptions that are not yet known.",
                       "apply unfold_locales"},
                      [](MethodArgs& args) {
                        return unfolding_each(or_else(unfold_locale(args.theory(), Unfolding::ToAssumptions),
                                                      introduce_class(args.theory())));
                      });
  registry.add_method(
      {"intro_locales", "As unfold_locales, but stops at the predicates of the assumptions.", "apply intro_locales"},
      [](MethodArgs& args) { return unfolding_each(unfold_locale(args.theory(), Unfolding::ToAxioms)); });
  registry.add_method({"intro_classes", "Replaces the membership of a class by the laws that are not yet known.",
                       "apply intro_classes"},
                      [](MethodArgs& args) { return unfolding_each(introduce_class(args.theory())); });
}

}  // namespace scholium
