// The methods whose arguments speak of the first goal's parameters: rule_tac and its family.

#include <optional>
#include <utility>

#include "repl/methods/basic_methods.hpp"
#include "repl/proof/instantiation.hpp"
#include "scholium/language.hpp"
#include "tactics/classical/steps.hpp"
#include "tactics/goals/rearrange.hpp"
#include "tactics/goals/rule_format.hpp"
#include "tactics/logic/variables.hpp"

namespace scholium {
namespace {

/// Inserts the chained facts, and then runs `step` if there is a goal.
template <class Step>
Method on_goal_method(Step step) {
  return Method::on_first_goal([step = std::move(step)](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    return step(state);
  });
}

/// Applies rules some of whose variables the user has given values.
struct Instantiating {
  Seq<State> operator()(const State& state) const {
    std::optional<SourceError> fault;
    bool has_reading = false;
    for (const Thm& rule : rules) {
      for (Seq<Guess> guesses = guesses_for(state, rule); const std::optional<Guess> guess = guesses.next();) {
        try {
          const RuleInstance given = instantiate_in_goal(context, state.goal(), rule, values, guess->known);
          has_reading = true;
          const ResolveOptions options{.use = use, .assumption = guess->assumption, .given = given.bindings};
          if (Seq<State> results = resolve(state.with_assignment(given.assignment), rule, options); !results.empty())
            return results;
        } catch (const SourceError& error) {
          if (!fault) fault = error;
        }
      }
    }
    if (fault && !has_reading) throw SourceError(*fault);
    return {};
  }

  Context context;
  std::vector<Instantiation> values;
  std::vector<Thm> rules;
  RuleUse use;

 private:
  /// What is taken to be known of the rule's types when the values are read.
  struct Guess {
    RuleInstance known;
    std::optional<std::size_t> assumption;
  };

  /// First nothing. But in `x = 0` only the goal can tell which 0 is meant, so then what it says.
  Seq<Guess> guesses_for(const State& state, const Thm& rule) const {
    return Seq<Guess>(Guess{{state.assignment(), {}}, std::nullopt}).append([state, rule, use = use] {
      const Goal goal = state.goal();
      const Term& statement = rule.conclusion();
      std::vector<Guess> guesses;
      const auto guess = [&](const TermPair& pair, std::optional<std::size_t> assumption) {
        std::optional<RuleInstance> fit = unify_rule(state.assignment(), statement, {&pair, 1}).next();
        if (!fit) return;
        RuleInstance known{state.assignment(), {}};
        for (const auto& [variable, value] : fit->bindings.types) {
          const Type type = fit->assignment(value);
          if ((type.summary() & kUnknownTypeBit) == 0) known.bindings.types.emplace_back(variable, type);
        }
        guesses.push_back({std::move(known), assumption});
      };
      if (use == RuleUse::Intro) guess({conclusion_of(statement), goal.conclusion}, std::nullopt);
      for (std::size_t i = 0; use != RuleUse::Intro && is_rule_imp(statement) && i < goal.assumptions.size(); ++i) {
        guess({statement.left(), goal.assumptions[i]}, i);
      }
      return Seq<Guess>::of(std::move(guesses));
    });
  }
};

/// `x = t and y = u in`, if that is next.
std::vector<Instantiation> read_values(MethodArgs& args) {
  if (!args.peek(1).is("=")) return {};
  std::vector<Instantiation> values = read_instantiations(args);
  args.expect("in");
  return values;
}

MethodReader instantiating(RuleUse use) {
  return [use](MethodArgs& args) {
    std::vector<Instantiation> values = read_values(args);
    if (values.empty()) return Method::on_first_goal(resolve_tactic(args.theorems(), {.use = use}));
    return on_goal_method(Instantiating{args.context.detached(), std::move(values), args.theorems(), use});
  };
}

Method cut_tac(MethodArgs& args) {
  std::vector<Instantiation> values = read_values(args);
  std::vector<Thm> rules = args.theorems();
  if (values.empty()) return on_goal_method([rules](const State& state) { return insert_facts(state, rules); });
  for (Thm& rule : rules) rule = make_elim(rule);
  return on_goal_method(Instantiating{args.context.detached(), std::move(values), std::move(rules), RuleUse::Intro});
}

Method subgoal_tac(MethodArgs& args) {
  std::vector<Snippet> texts;
  do texts.push_back(args.term("a proposition").content);
  while (args.at_term());
  return on_goal_method([context = args.context.detached(), texts](State state) {
    for (const Snippet& text : texts) {
      const GoalTerm read = read_in_goal(context, state, text, Type::boolean());
      state = cut_in(read.state, read.term);
    }
    return state;
  });
}

Method thin_tac(MethodArgs& args) {
  return on_goal_method(
      [context = args.context.detached(), text = args.term("a proposition").content](const State& state) {
        const GoalTerm read = read_in_goal(context, state, text, Type::boolean());
        const std::vector<Term> assumptions = read.state.goal().assumptions;
        std::vector<State> results;
        for (std::size_t i = 0; i < assumptions.size(); ++i) {
          if (const std::optional<Assignment> fit = unify(read.state.assignment(), read.term, assumptions[i]).next()) {
            results.push_back(thin(read.state.with_assignment(*fit), i));
          }
        }
        return Seq<State>::of(std::move(results));
      });
}

Method rename_tac(MethodArgs& args) {
  std::vector<Name> names;
  do names.emplace_back(args.accept("_") ? "" : args.name("a variable").text);
  while (!args.at_end());
  return on_goal_method([names](const State& state) -> Seq<State> {
    const std::size_t count = state.goal().parameters.size();
    if (names.size() > count)
      return state.fail([] { return Message("the goal has fewer parameters than rename_tac has names"); });
    return rename_parameters(state, count - names.size(), names);
  });
}

Method rotate_tac(MethodArgs& args) {
  return on_goal_method(
      [count = args.at_end() ? 1 : args.integer()](const State& state) { return rotate_assumptions(state, count); });
}

}  // namespace

void register_goal_methods(Registry& registry) {
  registry.add_method(
      {"rule_tac", "As rule, with values for variables of the rule.", "apply (rule_tac x=\"f y\" in exI)"},
      instantiating(RuleUse::Intro));
  registry.add_method(
      {"erule_tac", "As erule, with values for variables of the rule.", "apply (erule_tac x=y in allE)"},
      instantiating(RuleUse::Elim));
  registry.add_method(
      {"drule_tac", "As drule, with values for variables of the rule.", "apply (drule_tac x=y in spec)"},
      instantiating(RuleUse::Dest));
  registry.add_method(
      {"frule_tac", "As frule, with values for variables of the rule.", "apply (frule_tac x=y in spec)"},
      instantiating(RuleUse::Forward));
  registry.add_method(
      {"cut_tac", "Adds an instance of a fact to the assumptions.", "apply (cut_tac P=Q in excluded_middle)"}, cut_tac);
  registry.add_method(
      {"subgoal_tac", "Assumes a proposition, which becomes the next goal.", "apply (subgoal_tac \"x ≠ 0\")"},
      subgoal_tac);
  registry.add_method({"thin_tac", "Drops an assumption that matches a pattern.", "apply (thin_tac \"∀x. _ x\")"},
                      thin_tac);
  registry.add_method({"rename_tac", "Renames the last parameters of the goal.", "apply (rename_tac x xs)"},
                      rename_tac);
  registry.add_method(
      {"atomize", "Turns ⋀ and ⟹ in the assumptions, or with (full) in the whole goal, into ∀ and ⟶.",
       "apply (atomize (full))"},
      [](MethodArgs& args) { return on_goal_method(args.flag("full") ? atomize_goal : atomize_assumptions); });
  registry.add_method({"rotate_tac", "Moves the first assumptions to the end.", "apply (rotate_tac -1)"}, rotate_tac);
}

}  // namespace scholium
