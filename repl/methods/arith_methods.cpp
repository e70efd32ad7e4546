#include <array>
#include <span>
#include <utility>
#include <vector>

#include "repl/engine/builtins.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/syntax/read.hpp"
#include "scholium/language.hpp"
#include "tactics/arith/formula.hpp"
#include "tactics/arith/linear_arithmetic.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/simp/order_solver.hpp"

namespace scholium {
namespace {

constexpr std::array kNumberTypes{"nat", "int"};

/// Closed, so that the instances for two types can use the same names.
Term read_instance(Scope scope, const Snippet& text, Name type) {
  scope.type_variables.set("'a", Type::apply(library_type(scope.theory, type)));
  const Term statement = read_proposition(scope, text);
  return make_rule(free_variables(statement), {}, statement);
}

Theory store_instances(const std::vector<Binding>& bindings, const Context& context, std::span<const Thm> theorems) {
  Theory theory = context.theory();
  for (const Binding& binding : bindings) {
    Facts facts;
    for (const Thm& theorem : theorems.first(kNumberTypes.size())) facts.emplace_back(export_rule(theorem));
    theory = store_facts(context.with_theory(theory), binding, std::move(facts));
    theorems = theorems.subspan(kNumberTypes.size());
  }
  return theory;
}

Toplevel generic_lemma(Invocation& call) {
  const Context context = context_of(call);
  std::vector<Term> statements;
  const std::vector<Binding> bindings = call.args.separated("and", [&] {
    Binding binding = call.args.label();
    const Snippet text = call.args.text("a proposition").content;
    for (const char* type : kNumberTypes) statements.push_back(read_instance(context.scope, text, type));
    return binding;
  });
  return open_proof(context, statements, [bindings](const Context& before, std::span<const Thm> theorems) {
    return store_instances(bindings, before, theorems);
  });
}

/// The simplifier proves more arithmetic than Isabelle's, so a script's closing `arith` may find nothing left.
Method unless_finished(const Method& method) {
  return Method([method](const Facts& chained) -> Tactic {
    return [tactic = method(chained)](const State& state) -> Seq<State> {
      if (!state.is_finished()) return tactic(state);
      return state.with_note({State::Note::Kind::Warning, [] { return Message("no goal is left for arithmetic"); }});
    };
  });
}

}  // namespace

void register_arith_methods(Registry& registry) {
  const auto add_method = [&](Description description, Tactic (*tactic)(const Theory&)) {
    registry.add_method(std::move(description), [tactic](MethodArgs& args) {
      return unless_finished(Method::on_first_goal(tactic(args.theory())));
    });
  };
  add_method({"linarith", "Decides linear arithmetic on nat, int and any ordered semiring.", "by linarith"}, linarith);
  add_method({"arith", "Linear arithmetic that also looks for witnesses and instances.", "by arith"}, arith);
  add_method({"presburger", "Another name for arith.", "by presburger"}, arith);
  add_method({"order", "Proves a comparison from others in any order, or else by linarith.", "by order"},
             [](const Theory& theory) { return or_else(order_tactic(theory), linarith(theory)); });
  add_method({"algebra", "Proves identities between polynomials; another name for linarith.", "by algebra"}, linarith);

  registry.add_attribute({"arith_rule", "Tells linear arithmetic what follows from a formula or holds of a term.",
                          "lemma [arith_rule]: \"clip a = x ⟹ x ≤ a ∧ x ≤ 255\""},
                         [](AttributeArgs&) {
                           return Attribute::declaration([](const Theory& theory, const Fact& fact) {
                             return declare_arith_rule(theory, fact.thm);
                           });
                         });
  registry.add_command({"generic_lemma", "States lemmas for both nat and int, written as 'a.",
                        "generic_lemma twice: \"(x::'a) + x = 2 * x\" by linarith+"},
                       CommandKind::Statement, generic_lemma);
  registry.add_command({"arith_setup", "Hands the library's laws to the arithmetic procedures.", "arith_setup"},
                       CommandKind::Theory,
                       [](Invocation& call) -> Toplevel { return ArithLibrary::set_up(call.theory()); });
}

}  // namespace scholium
