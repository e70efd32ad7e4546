#include "repl/proof/method_frame.hpp"

namespace scholium {
namespace {

void run_in(Context& context, Theory theory) {
  context.running = std::move(theory);
  frame_of(context).collections.for_each([&](Name name, Name full_name) {
    context.facts.set(name, find_facts(context.theory(), full_name).value_or(Facts()));
  });
}

}  // namespace

const MethodFrame& frame_of(const Context& context) {
  static const MethodFrame outside;
  return context.frame ? *context.frame : outside;
}

void bind_variable(Context& context, Name name, const Term& value) {
  // Not by `Scope::fix`: the type variables of the value are the goal's, and not those that the body writes.
  context.scope.variables.set(name, value);
  context.scope.untyped_variables.erase(name);
  change_frame(context, [&](MethodFrame& frame) { frame.variables.set(name, true); });
}

void bind_facts(Context& context, Name name, Facts facts) {
  context.facts.set(name, std::move(facts));
  if (frame_of(context).collections.contains(name))
    change_frame(context, [&](MethodFrame& frame) { frame.collections.erase(name); });
}

Context running_at(Context home, const Context& site) {
  change_frame(home, [&](MethodFrame& frame) {
    frame.stage = MethodFrame::Stage::Running;
    frame.depth = frame_of(site).depth;
    frame.premises = frame_of(site).premises;
  });
  run_in(home, site.theory());
  return home;
}

void adopt_declarations(Context& context, const Theory& extended) {
  const std::vector<Theory::Declaration> added =
      extended.declarations_after(context.scope.theory.declarations().size());
  if (added.empty()) return;
  Theory theory = context.theory();
  for (const Theory::Declaration& declaration : added) theory = theory.declare(declaration);
  run_in(context, std::move(theory));
}

Goal without_rival_parameters(const Context& context, Goal goal) {
  if (!context.frame) return goal;
  for (const Term& parameter : std::exchange(goal.parameters, {}).oldest_first()) {
    if (!context.frame->variables.contains(parameter.name())) goal.parameters = goal.parameters.prepend(parameter);
  }
  return goal;
}

}  // namespace scholium
