// The methods that apply single rules and facts.

#include "repl/methods/basic_methods.hpp"

#include <algorithm>
#include <utility>

#include "repl/engine/builtins.hpp"
#include "scholium/language.hpp"
#include "tactics/classical/claset.hpp"
#include "tactics/locales/define_class.hpp"
#include "tactics/locales/define_locale.hpp"

namespace scholium {
namespace {

/// Applies the rules, whose first premises are proved by the chained facts.
Tactic resolve_with(std::vector<Thm> rules, const Facts& chained, RuleUse use) {
  if (chained.empty()) return resolve_tactic(std::move(rules), {.use = use});
  std::vector<std::optional<Thm>> facts;
  for (const Fact& fact : chained) facts.emplace_back(fact.thm);
  return [rules = std::move(rules), facts, use](const State& state) {
    return Seq<Thm>::of(rules)
        .flat_map([facts](const Thm& rule) { return compose(rule, facts); })
        .flat_map([state, use](const Thm& rule) { return resolve(state, rule, {.use = use}); });
  };
}

Method standard_rule(const Theory& theory) {
  return Method([claset = claset_of(theory)](const Facts& chained) -> Tactic {
    return [claset, chained](const State& state) {
      if (state.is_finished()) return Seq<State>();
      const std::optional<Term> major = chained.empty() ? std::nullopt : std::optional(chained.front().statement());
      return resolve_with(claset.standard_rules(state.goal().conclusion, major), chained, RuleUse::Intro)(state);
    };
  });
}

/// A locale without assumptions leaves no goal, and there is nothing to do for it.
Method standard(const Theory& theory) {
  const Tactic unfold = or_else(unfold_locale(theory, Unfolding::ToAssumptions), introduce_class(theory));
  const Tactic unfold_all = [unfold](const State& state) {
    return state.is_finished() ? Seq<State>(state) : changed(on_each_goal(attempt(unfold)))(state);
  };
  return Method([by_rule = standard_rule(theory), unfold, unfold_all](const Facts& chained) {
    return or_else(by_rule(chained), chained.empty() ? unfold_all : Method::on_first_goal(unfold)(chained));
  });
}

Method rule_method(MethodArgs& args) {
  if (args.at_end()) return standard_rule(args.theory());
  return Method(
      [rules = args.theorems()](const Facts& chained) { return resolve_with(rules, chained, RuleUse::Intro); });
}

/// `erule (n) rules`, which then closes n goals by assumption.
MethodReader on_assumption(RuleUse use) {
  return [use](MethodArgs& args) {
    std::size_t count = 0;
    if (args.accept("(")) {
      count = args.number();
      args.expect(")");
    }
    return Method([rules = args.theorems(), use, count](const Facts& chained) -> Tactic {
      Tactic step = resolve_with(rules, chained, use);
      if (!chained.empty()) step = or_else(step, Method::on_first_goal(resolve_with(rules, {}, use))(chained));
      if (count == 0) return step;
      return then(step, [count](const State& state) {
        return count > state.goal_count() ? Seq<State>() : then(std::vector<Tactic>(count, assumption))(state);
      });
    });
  };
}

/// `intro` and `elim`, which assign no unknown.
MethodReader exhaustively(RuleUse use) {
  return [use](MethodArgs& args) {
    return Method::on_first_goal(repeat_all_new(resolve_tactic(args.theorems(), {.use = use, .matching_only = true})));
  };
}

Method fact(MethodArgs& args) {
  const Facts facts = args.at_end() ? Facts(args.context.stated.begin(), args.context.stated.end()) : args.facts();
  return Method::on_first_goal(then_all_new(rule(theorems_of(facts)), assumption));
}

Tactic by_chained(const Facts& chained) {
  std::vector<Tactic> steps;
  for (const Fact& fact : chained) steps.push_back(rule({fact.thm}));
  // One fact of several is meant where they are its instances at different types.
  return or_else(then(std::move(steps)), rule(theorems_of(chained)));
}

Method insert(MethodArgs& args) { return Method::on_all_goals(Method::on_all_goals(succeed())(args.facts())); }

}  // namespace

void register_basic_methods(Registry& registry) {
  registry.add_method(
      {"rule", "Applies a rule backwards; chained facts prove its first premises.", "apply (rule conjI)"}, rule_method);
  registry.add_method({"standard", "Applies the introduction or elimination rule that fits.", "proof standard"},
                      [](MethodArgs& args) { return standard(args.theory()); });
  registry.add_method({"erule", "As rule, and uses up an assumption for the first premise.", "apply (erule (1) impE)"},
                      on_assumption(RuleUse::Elim));
  registry.add_method({"drule", "Replaces an assumption by what a rule concludes from it.", "apply (drule sym)"},
                      on_assumption(RuleUse::Dest));
  registry.add_method({"frule", "As drule, but keeps the assumption.", "apply (frule conjunct1)"},
                      on_assumption(RuleUse::Forward));
  registry.add_method({"intro", "Applies introduction rules for as long as they match.", "apply (intro allI impI)"},
                      exhaustively(RuleUse::Intro));
  registry.add_method({"elim", "Applies elimination rules for as long as they match.", "apply (elim conjE exE)"},
                      exhaustively(RuleUse::Elim));
  registry.add_method({"assumption", "Closes the goal by one of its assumptions.", "apply assumption"},
                      [](MethodArgs&) { return Method::on_first_goal(assumption); });
  registry.add_method({"fact", "Closes the goal by a fact; by default by any of this proof.", "by (fact refl)"}, fact);
  registry.add_method({"this", "Applies the chained facts as rules.", "by this"},
                      [](MethodArgs&) { return Method(by_chained); });
  registry.add_method({"insert", "Adds facts to the assumptions of every goal.", "apply (insert assms)"}, insert);
  registry.add_method({"-", "Only adds the chained facts to the assumptions of every goal.", "proof -"},
                      [](MethodArgs&) { return Method::on_all_goals(succeed()); });
  register_goal_methods(registry);
  register_control_methods(registry);
}

}  // namespace scholium
