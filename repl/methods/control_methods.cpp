// The methods that only steer others.

#include <string>
#include <utility>

#include "repl/methods/basic_methods.hpp"
#include "repl/methods/match_method.hpp"
#include "repl/methods/method_tools.hpp"
#include "scholium/language.hpp"
#include "tactics/structured/case.hpp"

namespace scholium {
namespace {

MethodReader wrapping(Tactic (*wrap)(Tactic)) {
  return [wrap](MethodArgs& args) {
    return Method([wrap, method = args.method()](const Facts& chained) { return wrap(method(chained)); });
  };
}

Tactic succeeding(Tactic tactic) {
  return [tactic = std::move(tactic)](const State& state) { return tactic(state).empty() ? Seq<State>() : state; };
}

Tactic failing(Tactic tactic) {
  return [tactic = std::move(tactic)](const State& state) { return tactic(state).empty() ? state : Seq<State>(); };
}

/// Makes the first goal on which `tactic` succeeds the first of all.
Tactic on_some_goal(Tactic tactic) {
  return [tactic = on_goal(0, std::move(tactic))](const State& state) {
    for (std::size_t position = 0; position < state.goal_count(); ++position) {
      if (Seq<State> results = tactic(state.move_goal(position, 0)); !results.empty()) return results;
    }
    return Seq<State>();
  };
}

Seq<State> defer_first(const State& state) {
  return state.is_finished() ? Seq<State>() : state.move_goal(0, state.goal_count() - 1);
}

Seq<State> prefer_last(const State& state) {
  return state.is_finished() ? Seq<State>() : state.move_goal(state.goal_count() - 1, 0);
}

Method use(MethodArgs& args) {
  const Facts facts = args.facts();
  args.expect("in");
  return Method([facts, method = args.method()](const Facts& chained) {
    Facts all = chained;
    all.insert(all.end(), facts.begin(), facts.end());
    return method(all);
  });
}

Method goal_cases(MethodArgs& args) {
  std::vector<Name> names;
  while (!args.at_end()) names.emplace_back(args.name("the name of a case").text);
  return Method::on_all_goals([names, outlet = args.cases](const State& state) {
    std::vector<Case> cases;
    for (const Goal& goal : state.goals()) {
      const Name name = cases.size() < names.size() ? names[cases.size()] : Name(std::to_string(cases.size() + 1));
      Case& named = cases.emplace_back(Case{name, goal.parameters.oldest_first(), {}, goal.conclusion});
      for (const Term& assumed : goal.assumptions) named.assumptions.push_back({Case::Role::Premise, assumed});
    }
    if (outlet) *outlet = std::move(cases);
    return Seq<State>(state);
  });
}

}  // namespace

void register_control_methods(Registry& registry) {
  registry.add_method({"succeed", "Does nothing.", "apply (simp | succeed)"},
                      [](MethodArgs&) { return Method::ignoring_facts(succeed()); });
  registry.add_method({"fail", "Has no result.", "apply (simp; fail)"},
                      [](MethodArgs&) { return Method::ignoring_facts(fail()); });
  registry.add_method({"solves", "Runs a method that must close the first goal.", "apply (solves ‹simp›)"},
                      wrapping(solved));
  registry.add_method({"determ", "Keeps only the first result of a method.", "apply (determ ‹erule conjE›)"},
                      wrapping(first_result));
  registry.add_method({"all", "Runs a method on each goal.", "apply (all ‹rule impI›)"}, wrapping(on_each_goal));
  registry.add_method({"changed", "Runs a method that must change the goals.", "apply (changed ‹simp?›)"},
                      wrapping(changed));
  registry.add_method(
      {"repeat_new", "Runs a method, and again on all that it leaves.", "apply (repeat_new ‹rule conjI›)"},
      wrapping(repeat_all_new));
  registry.add_method({"find_goal", "Runs a method on the first goal that it fits, which goes to the front.",
                       "apply (find_goal ‹rule refl›)"},
                      wrapping(on_some_goal));
  registry.add_method(
      {"succeeds", "Does nothing if a method has a result, and else fails.", "apply (succeeds ‹rule refl›)"},
      wrapping(succeeding));
  registry.add_method({"fails", "Does nothing if a method fails, and else fails.", "apply (fails ‹rule refl›)"},
                      wrapping(failing));
  registry.add_method({"defer_tac", "Moves the first goal to the end.", "apply (rule conjI, defer_tac)"},
                      [](MethodArgs&) { return Method::on_all_goals(defer_first); });
  registry.add_method({"prefer_last", "Moves the last goal to the front.", "apply (rule conjI, prefer_last)"},
                      [](MethodArgs&) { return Method::on_all_goals(prefer_last); });
  registry.add_method({"match", "Runs a method with the parts of the goal, a term or facts that match a pattern.",
                       "apply (match premises in H: \"P ∧ Q\" for P Q ⇒ ‹rule conjunct1[OF H]›)"},
                      read_match);
  register_method_tools(registry);
  registry.add_method({"use", "Runs a method with more chained facts.", "qed (use assms in auto)"}, use);
  registry.add_method(
      {"goal_cases", "Makes a case of each goal, by default 1, 2, ….", "proof (rule conjI, goal_cases left right)"},
      goal_cases);
}

}  // namespace scholium
