#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/methods/classical_sections.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/proof/simp_sections.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/packages/function/function.hpp"
#include "tactics/packages/function/patterns.hpp"
#include "tactics/packages/function/termination.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMissingCasesShown = 3;

void warn_of_coverage(const Invocation& call, const SpecificationText& text, const FunctionDefinition& definition) {
  for (const std::size_t position : definition.redundant_equations()) {
    call.warn(text.clauses[position].span, Message("this equation is never used: those before it cover its patterns"));
  }
  const std::vector<Term> missing = definition.missing_cases();
  if (missing.empty()) return;
  Message message("no equation matches these calls, so their value is undefined:");
  for (const Term& each : std::span(missing).first(std::min(missing.size(), kMissingCasesShown)))
    message.append("\n  ", each);
  if (missing.size() > kMissingCasesShown) message.append("\n  and ", missing.size() - kMissingCasesShown, " more");
  call.warn(call.keyword.span, message);
}

FunctionDefinition definition_of(const Invocation& call, const SpecificationText& text, bool is_sequential) {
  if (!text.parameters.empty()) throw ProofError("a function has no 'for' parameters: make them its arguments");
  const auto label = [](const SpecifiedClause& clause) { return Name(clause.binding.name); };
  FunctionDefinition definition(
      call.theory(), {mapped(text.constants, &NewConstant::variable),
                      mapped(text.clauses, &SpecifiedClause::proposition), mapped(text.clauses, label), is_sequential});
  warn_of_coverage(call, text, definition);
  return definition;
}

/// `(sequential)`, which is the only option.
bool read_sequential(Args& args) {
  if (!args.at("(")) return false;
  Args options = args.bracketed();
  options.expect("sequential");
  options.expect_end();
  return true;
}

Toplevel fun_command(Invocation& call) {
  const Context context = context_of(call);
  read_sequential(call.args);
  const SpecificationText text = read_specification(context.scope, call.args);
  const NamedRules defined = definition_of(call, text, true).define_total();
  Context after = context.with_theory(add_notation(defined.theory, text.constants));
  for (std::size_t i = 0; i < text.clauses.size(); ++i) {
    apply_attributes(after, text.clauses[i].binding.attributes, defined.simps[i]);
  }
  return after.theory();
}

Toplevel function_command(Invocation& call) {
  const Context context = context_of(call);
  const bool is_sequential = read_sequential(call.args);
  const SpecificationText text = read_specification(context.scope, call.args);
  for (const SpecifiedClause& clause : text.clauses) {
    if (clause.binding.attributes.empty()) continue;
    call.warn(clause.binding.span, Message("these attributes are ignored: declare them once termination is proved"));
  }
  const auto definition = std::make_shared<const FunctionDefinition>(definition_of(call, text, is_sequential));
  return open_proof(context, definition->obligations(),
                    [definition, constants = text.constants](const Context&, std::span<const Thm> theorems) {
                      return add_notation(definition->define_partial(theorems), constants);
                    });
}

Toplevel termination_command(Invocation& call) {
  const Context context = context_of(call);
  std::optional<Constant> function;
  if (call.args.at_term()) function = read_constant(context.scope, call.args.term().content);
  const PendingTermination pending = find_pending_termination(call.theory(), function);
  return open_proof(context, {&pending.goal(), 1}, [pending](const Context& before, std::span<const Thm> theorems) {
    return finish_termination(before.theory(), pending, theorems.front());
  });
}

Method relation_method(MethodArgs& args) {
  const Snippet text = args.term("a well-founded relation").content;
  return Method::on_first_goal([context = args.context, text](const State& state) -> Seq<State> {
    const Thm general = termination_rule_for(context.theory(), state);
    const Type type = general.conclusion().left().argument().type();
    const GoalTerm relation = read_in_goal(context, state, text, type);
    return resolve(relation.state, instance_of(general, {relation.term}));
  });
}

Method lexicographic_order_method(MethodArgs& args) {
  Claset claset = claset_of(args.theory());
  Simpset simpset = simpset_of(args.context);
  args.sections(clasimp_sections(claset, simpset));
  return Method::on_first_goal(lexicographic_order(args.theory(), size_comparison(args.theory(), claset, simpset)));
}

}  // namespace

void register_function_commands(Registry& registry) {
  registry.add_command({"fun", "Defines a recursive function by patterns, and proves that it terminates.",
                        R"-(fun half :: "nat ⇒ nat" where "half (Suc (Suc n)) = Suc (half n)" | "half _ = 0")-"},
                       CommandKind::Theory, fun_command);
  registry.add_command(
      {"function", "Defines a recursive function, and leaves its proofs to you.",
       R"-(function up where "up i n = (if i < n then i # up (i + 1) n else [])" by pat_completeness auto)-"},
      CommandKind::Statement, function_command);
  registry.add_command({"termination", "Opens the proof that a function terminates.",
                        R"-(termination by (relation "measure (λ(i, n). n - i)") auto)-"},
                       CommandKind::Statement, termination_command);
  registry.add_method(
      {"pat_completeness", "Proves that patterns of constructors cover all values.", "by pat_completeness auto"},
      [](MethodArgs& args) { return Method::on_first_goal(pattern_completeness(args.theory())); });
  registry.add_method({"relation", "Reduces termination to the descent of each call in a well-founded relation.",
                       R"-(by (relation "measure length") auto)-"},
                      relation_method);
  registry.add_method({"lexicographic_order", "Proves termination by the sizes of the arguments, as fun does.",
                       "termination by (lexicographic_order simp: shrink_length)"},
                      lexicographic_order_method);
  registry.add_method({"size_change", "Another name for lexicographic_order.", "termination by size_change"},
                      lexicographic_order_method);
}

}  // namespace scholium
