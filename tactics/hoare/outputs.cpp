#include "tactics/hoare/outputs.hpp"

#include <algorithm>

#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// With more goals than this, assigning early is the quadratic work that was to be avoided.
constexpr std::size_t kMostGoalsToClear = 1'000;

bool is_output(const Term& argument) { return is_unknown(head_of(argument)) && is_program_type(argument.type()); }

}  // namespace

bool has_output(const Judgement& judgement) { return std::ranges::any_of(judgement.arguments(), is_output); }

std::optional<State> defer_output(const Focus& focus) {
  const std::vector<Term>& arguments = focus.judgement->arguments();
  const auto output = std::ranges::find_if(
      arguments, [](const Term& argument) { return argument.is_application() && is_output(argument); });
  if (output == arguments.end()) return std::nullopt;
  const auto position = static_cast<std::size_t>(output - arguments.begin());
  const Term own = fresh_unknown(head_of(*output).name(), output->type());
  return focus.state.refine(
      {focus.goal.with_conclusion(focus.judgement->with(position, own)),
       focus.goal.with_conclusion(Term::equation(own, *output))},
      [position](Resolver&, std::span<const Thm> subproofs) {
        if (lhs(subproofs[1]) == rhs(subproofs[1])) return subproofs[0];
        return rewrite_by(subproofs[0], on_arguments(subproofs[0].conclusion(), [&](std::size_t at, const Term&) {
                            return at == position ? Rewritten(subproofs[1]) : std::nullopt;
                          }));
      });
}

std::optional<State> assign_output(const State& state, const Goal& goal) {
  const Term& equation = goal.conclusion;
  if (!equation.is_equation() || !is_output(equation.right())) return std::nullopt;
  const std::optional<Assignment> assignment = unify(state.assignment(), equation.right(), equation.left()).next();
  if (!assignment) return std::nullopt;
  return state.with_assignment(*assignment)
      .refine({},
              [value = equation.left()](Resolver& resolve, std::span<const Thm>) { return Thm::refl(resolve(value)); });
}

State assign_all_outputs(State state) {
  if (state.goal_count() > kMostGoalsToClear) return state;
  for (std::size_t position = state.goal_count(); position > 0; --position) {
    const auto [alone, shelf] = state.focus(position - 1, 1);
    if (const std::optional<State> assigned = assign_output(alone, alone.goal())) state = assigned->unfocus(shelf);
  }
  return state;
}

}  // namespace scholium
