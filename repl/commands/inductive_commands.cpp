#include <cstddef>
#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/proof/method.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/packages/inductive/inductive.hpp"
#include "tactics/packages/inductive/inversion.hpp"
#include "tactics/packages/inductive/split_tuples.hpp"
#include "tactics/packages/inductive/unfolding.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {
namespace {

using Form = InductiveSpecification::Form;

CommandFunction inductive_command(Form form, bool is_coinductive = false) {
  return [form, is_coinductive](Invocation& call) -> Toplevel {
    Context context = context_of(call);
    const SpecificationText text = read_specification(context.scope, call.args);
    InductiveSpecification specification{
        form, mapped(text.constants, &NewConstant::variable), text.parameters, {}, {}, is_coinductive};
    for (const SpecifiedClause& clause : text.clauses) {
      specification.rules.push_back({clause.binding.name, clause.proposition});
    }
    if (call.args.accept("monos")) specification.mono_rules = theorems_of(read_facts(context, call.args));

    const InductiveDefinition defined = define_inductive(call.theory(), specification);
    Theory theory = add_notation(defined.theory, text.constants);
    for (std::size_t i = 0; i < text.clauses.size(); ++i) {
      theory = store_facts(context.with_theory(theory), text.clauses[i].binding, {defined.intros[i]});
    }
    return theory;
  };
}

/// `name[attributes]: "proposition" "proposition" and …`, each of which `derive` turns into a rule.
CommandFunction inversion_command(Thm (*derive)(const Theory&, const Term&)) {
  return [derive](Invocation& call) -> Toplevel {
    const Context context = context_of(call);
    Theory theory = call.theory();
    do {
      const Binding binding = call.args.label();
      Facts rules;
      do {
        rules.emplace_back(derive(
            call.theory(),
            read_proposition(context.scope, call.args.term("a proposition").content, {.holes = Holes::Wildcards})));
      } while (call.args.at_term());
      theory = store_facts(context.with_theory(theory), binding, rules);
    } while (call.args.accept("and"));
    return theory;
  };
}

/// `ind_cases "proposition"`: `erule` with the rule that `inductive_cases` would derive.
Method ind_cases_method(MethodArgs& args) {
  std::vector<Snippet> texts;
  do texts.push_back(args.term("a proposition").content);
  while (args.at_term());
  Scope scope = args.context.scope;
  if (args.accept("for")) {
    while (args.at_name()) scope.variables.erase(args.name().text);
  }
  return Method::on_first_goal(erule(mapped(texts, [&](const Snippet& text) {
    return invert_inductive(args.theory(), read_proposition(scope, text, {.holes = Holes::Wildcards}));
  })));
}

}  // namespace

void register_inductive_commands(Registry& registry) {
  registry.add_command({"inductive", "Defines the least predicate that is closed under some rules.",
                        R"-(inductive ev :: "nat ⇒ bool" where zero: "ev 0" | step: "ev n ⟹ ev (n + 2)")-"},
                       CommandKind::Theory, inductive_command(Form::Predicate));
  registry.add_command(
      {"inductive_set", "Defines the least set that is closed under some rules.",
       R"(inductive_set reach for r a where "a ∈ reach r a" | "⟦b ∈ reach r a; r b c⟧ ⟹ c ∈ reach r a")"},
      CommandKind::Theory, inductive_command(Form::Set));
  registry.add_command(
      {"coinductive", "Defines the greatest predicate of which every instance follows by one of some rules.",
       R"-(coinductive endless for r where "⟦r x y; endless r y⟧ ⟹ endless r x")-"},
      CommandKind::Theory, inductive_command(Form::Predicate, true));
  registry.add_command(
      {"coinductive_set", "Defines the greatest set of which every member follows by one of some rules.",
       R"(coinductive_set alive for r where "⟦(x, y) ∈ r; y ∈ alive r⟧ ⟹ x ∈ alive r")"},
      CommandKind::Theory, inductive_command(Form::Set, true));
  registry.add_command(
      {"inductive_cases", "Derives the ways in which an inductive predicate can hold of given arguments.",
       R"-(inductive_cases ev_SucE [elim!]: "ev (Suc n)")-"},
      CommandKind::Theory, inversion_command(invert_inductive));
  registry.add_command(
      {"inductive_simps", "Derives the equation that unfolds an inductive predicate at given arguments.",
       R"-(inductive_simps ev_Suc_iff: "ev (Suc n)")-"},
      CommandKind::Theory, inversion_command(unfold_inductive));
  registry.add_command({"fun_cases", "Derives the ways in which a function can have a given value.",
                        R"(fun_cases half_zeroE: "half n = 0")"},
                       CommandKind::Theory, inversion_command(invert_function));
  registry.add_method({"ind_cases", "Eliminates an assumption by the rule that inductive_cases would derive.",
                       R"-(apply (ind_cases "ev (Suc n)" for n))-"},
                      ind_cases_method);
  registry.add_method(
      {"atomize_elim", "States a goal that asks for a distinction of cases as a disjunction.", "by atomize_elim auto"},
      [](MethodArgs&) { return Method::on_first_goal(atomize_elimination); });
  registry.add_attribute(
      {"split_format", "Splits the tuples of a rule into their components.",
       "lemmas step_induct = step.induct[split_format (complete)]"},
      [](AttributeArgs& args) {
        if (!args.flag("complete")) args.expected("(complete)");
        return Attribute::rule([theory = args.theory()](const Thm& rule) { return split_tuples(theory, rule); });
      });
}

}  // namespace scholium
