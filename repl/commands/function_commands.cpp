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
#include "tactics/logic/terms.hpp"
#include "tactics/packages/function/function.hpp"
#include "tactics/packages/function/partial.hpp"
#include "tactics/packages/function/patterns.hpp"
#include "tactics/packages/function/termination.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/signature.hpp"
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

struct FunctionOptions {
  bool is_sequential = false;
  bool with_domain_intros = false;
};

/// `(sequential, domintros)`
FunctionOptions read_function_options(Args& args) {
  FunctionOptions options;
  if (!args.at("(")) return options;
  Args inside = args.bracketed();
  do {
    if (!inside.at("sequential") && !inside.at("domintros")) inside.expected("\"sequential\" or \"domintros\"");
    (inside.next().is("sequential") ? options.is_sequential : options.with_domain_intros) = true;
  } while (inside.accept(","));
  inside.expect_end();
  return options;
}

/// `f_dom` is an abbreviation, so that the rules about `accp` apply to it.
Theory with_domain_named(const PartlyDefined& defined) {
  const Theory& theory = defined.theory;
  const std::vector<Term> arguments = arguments_needed(defined.domain, theory.get<Fixed>().parameters.oldest_first());
  const Type type = function_type(types_of(arguments), defined.domain.type());
  const Term local =
      apply_all(Term::constant(Constant::declare(theory.qualify(defined.domain_name), type), type), arguments);
  return add_abbreviation(add_constant(theory, local), Term::equation(local, defined.domain), Direction::Both);
}

Toplevel fun_command(Invocation& call) {
  const Context context = context_of(call);
  if (read_function_options(call.args).with_domain_intros)
    throw ProofError("the domain of a total function is everything; for domintros, use function");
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
  const FunctionOptions options = read_function_options(call.args);
  const SpecificationText text = read_specification(context.scope, call.args);
  for (const SpecifiedClause& clause : text.clauses) {
    if (clause.binding.attributes.empty()) continue;
    call.warn(clause.binding.span, Message("these attributes are ignored: declare them once termination is proved"));
  }
  const auto definition = std::make_shared<const FunctionDefinition>(definition_of(call, text, options.is_sequential));
  return open_proof(context, definition->obligations(),
                    [definition, options, constants = text.constants](const Context&, std::span<const Thm> theorems) {
                      return add_notation(
                          with_domain_named(definition->define_partial(theorems, options.with_domain_intros)),
                          constants);
                    });
}

Toplevel partial_function_command(Invocation& call) {
  const Context context = context_of(call);
  if (!call.args.at("(")) call.args.expected("a mode, (tailrec) or (option)");
  Args inside = call.args.bracketed();
  const Name mode = inside.name("a mode").text;
  inside.expect_end();
  const SpecificationText text = read_specification(context.scope, call.args);
  if (text.constants.size() != 1 || text.clauses.size() != 1 || !text.parameters.empty())
    throw ProofError("partial_function defines one function by one equation");
  const SpecifiedClause& clause = text.clauses.front();
  const PartialFunction defined =
      define_partial_function(call.theory(), mode, text.constants.front().variable, clause.proposition);
  return store_facts(context.with_theory(add_notation(defined.theory, text.constants)), clause.binding,
                     {defined.equation});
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
  registry.add_command({"partial_function", "Defines a recursive function that need not terminate.",
                        R"-(partial_function (tailrec) seek where "seek P n = (if P n then n else seek P (Suc n))")-"},
                       CommandKind::Theory, partial_function_command);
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
