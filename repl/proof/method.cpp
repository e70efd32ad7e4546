#include "repl/proof/method.hpp"

#include <algorithm>

#include "repl/proof/instantiation.hpp"
#include "repl/proof/method_frame.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"

namespace scholium {
namespace {

Tactic inserting(const Facts& facts) {
  return [theorems = theorems_of(facts)](const State& state) {
    return state.is_finished() ? Seq<State>() : insert_facts(state, theorems);
  };
}

/// Moves past `heading` and its colon, if they are next.
bool accept_heading(Args& args, std::string_view heading) {
  std::size_t count = 0;
  while (!heading.empty()) {
    const std::size_t length = std::min(heading.find(' '), heading.size());
    if (!args.peek(count++).is(heading.substr(0, length))) return false;
    heading.remove_prefix(std::min(length + 1, heading.size()));
  }
  if (!args.peek(count).is(":")) return false;
  for (std::size_t i = 0; i <= count; ++i) args.next();
  return true;
}

}  // namespace

Method Method::on_first_goal(Tactic tactic) {
  return Method([tactic = std::move(tactic)](const Facts& chained) {
    return chained.empty() ? tactic : then(inserting(chained), tactic);
  });
}

Method Method::on_all_goals(Tactic tactic) {
  return Method([tactic = std::move(tactic)](const Facts& chained) {
    return chained.empty() ? tactic : then(on_each_goal(inserting(chained)), tactic);
  });
}

Method Method::ignoring_facts(Tactic tactic) {
  return Method([tactic = std::move(tactic)](const Facts&) { return tactic; });
}

Sections operator+(Sections first, const Sections& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

void read_sections(const Context& context, Args& args, const Sections& sections) {
  while (!args.at_end()) {
    const auto next =
        std::ranges::find_if(sections, [&](const Section& section) { return accept_heading(args, section.heading); });
    if (next == sections.end()) return;
    next->take(read_facts(context, args));
  }
}

GoalTerm read_in_goal(const Context& context, const State& state, const Snippet& text, std::optional<Type> type) {
  const TermText request{text, type};
  Assignment assignment = state.assignment();
  const Term term =
      read_goal_terms(context, without_rival_parameters(context, state.goal()), {&request, 1}, assignment).front();
  return {state.with_assignment(std::move(assignment)), term};
}

}  // namespace scholium
