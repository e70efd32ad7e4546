// The commands that prove an instance of a locale and put it in force.

#include <algorithm>

#include "repl/commands/locales/expression.hpp"
#include "repl/commands/locales/target_commands.hpp"
#include "repl/engine/targets.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/locales/activation.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// A locale expression with all that must be proved of it.
class Interpretation {
 public:
  /// Reads the rest of the command. `context` gains the constants of a `defines` clause, and the variables.
  Interpretation(Context& context, Args& args) : expression_(read_locale_expression(context.scope, args, 0)) {
    for (const LocaleInstance& instance : expression_.instances) {
      context.scope.fix_all_in(instance.signature());
      obligations_.push_back(locale_named(context.theory(), instance.locale).obligations(instance));
    }
    for (bool more = args.accept("defines"); more; more = args.accept("and")) define(context, args);
    if (args.accept("rewrites")) expression_.rewrites.back() = joined(expression_.rewrites.back(), read_clauses(args));
    for (Clauses& rewrites : expression_.rewrites) read_equations(context, rewrites);
  }

  /// The predicates, and then the equations.
  std::vector<Term> statements() const {
    std::vector<Term> all;
    for (const std::vector<Term>& some : obligations_) all = joined(all, some);
    for (const Clauses& rewrites : expression_.rewrites) all = joined(all, propositions_of(rewrites));
    return all;
  }

  /// From a theorem of each statement.
  std::vector<LocaleInstance> instances(std::span<const Thm> theorems) const {
    const auto take = [&](std::size_t count) {
      const std::span<const Thm> taken = std::exchange(theorems, theorems.subspan(count)).first(count);
      return std::vector(taken.begin(), taken.end());
    };
    std::vector<LocaleInstance> proved = expression_.instances;
    for (std::size_t i = 0; i < proved.size(); ++i) proved[i].witnesses = take(obligations_[i].size());
    for (std::size_t i = 0; i < proved.size(); ++i)
      proved[i].equations = joined(foldings_, mapped(take(propositions_of(expression_.rewrites[i]).size()), as_rule));
    return proved;
  }

  /// The same with their variables made schematic, and with the equations stored under their labels.
  std::vector<LocaleInstance> general_instances(Context& context, std::span<const Thm> theorems) const {
    std::vector<LocaleInstance> proved = mapped(instances(theorems), &LocaleInstance::generalized);
    for (std::size_t i = 0; i < proved.size(); ++i) {
      for (Thm& equation : proved[i].equations) equation = export_rule(equation);
      auto equation = proved[i].equations.begin() + std::ssize(foldings_);
      for (const Clause& clause : expression_.rewrites[i]) {
        const auto first = std::exchange(equation, equation + std::ssize(clause.texts));
        store_facts_in(context, clause.binding, {first, equation});
      }
    }
    return proved;
  }

 private:
  Scope scope_with_instances(const Context& context) const {
    Scope scope = context.scope;
    scope.theory = assuming_instances(scope.theory, expression_);
    return scope;
  }

  /// `c = "term"`: the locale's theorems then speak of the new constant where they had the term.
  void define(Context& context, Args& args) {
    Binding binding = args.label();
    const NameDeclaration declaration = read_name_declaration(context.scope, args);
    args.expect("=");
    const Term body =
        read_term(scope_with_instances(context), args.term().content, declaration.type, {.new_variables = false});
    for (const Term& stray : unfixed_variables(body))
      throw SourceError(declaration.span, "the definition depends on the variable ", stray);
    const Defined defined = define_constant(context.theory(), declaration.name, body);
    context.scope.theory = declaration.mixfix
                               ? add_notation_for_name(defined.theory, declaration.name, *declaration.mixfix)
                               : defined.theory;
    if (binding.name.empty()) binding.name = declaration.name.str() + "_def";
    store_facts_in(context, binding, {export_rule(defined.definition)});
    foldings_.push_back(Thm::sym(defined.definition));
  }

  void read_equations(const Context& context, Clauses& rewrites) const {
    if (rewrites.empty()) return;
    const Scope scope = scope_with_instances(context);
    for (Clause& clause : rewrites) {
      for (const Clause::Text& text : clause.texts) {
        const Term stated = read_proposition(scope, text.proposition);
        if (!open_rule(stated).conclusion.is_equation() || !open_rule(stated).premises.empty())
          throw SourceError(text.proposition.span(), "this must be an equation");
        std::vector<Term> own = unfixed_variables(stated);
        std::erase_if(own, [&](const Term& variable) { return scope.variables.contains(variable.name()); });
        clause.propositions.push_back(make_rule(own, {}, stated));
      }
    }
  }

  LocaleExpression expression_;
  std::vector<std::vector<Term>> obligations_;
  std::vector<Thm> foldings_;
};

using Installation = std::function<Theory(const Theory&, const LocaleInstance&)>;

Toplevel interpret_in(Invocation& call, const LocalTheory& local, Installation install) {
  Context context = context_of(call).with_theory(local.theory);
  const Interpretation interpretation(context, call.args);
  const auto after = [interpretation, install = std::move(install)](Context now, std::span<const Thm> theorems) {
    for (const LocaleInstance& instance : interpretation.general_instances(now, theorems))
      now.scope.theory = install(now.theory(), instance);
    return now.theory();
  };
  return open_proof(context, interpretation.statements(), after).within(local.target);
}

Installation activating(Activation how) {
  return [how](const Theory& theory, const LocaleInstance& instance) { return activate(theory, instance, how); };
}

/// What rests on the parameters or the assumptions of a `context` block cannot be made part of the theory or a locale.
const Target* named_target_around(const Invocation& call, const LocalTheory& local) {
  const Target* target = local.target.get();
  for (; target != nullptr && target->kind != Target::Kind::Locale && target->kind != Target::Kind::Class;
       target = target->outside.target.get()) {
    if (!target->supposed.parameters.empty() || !target->supposed.assumptions.empty())
      throw ProofError(call.keyword.text,
                       " cannot stand in a context with parameters or assumptions; use interpretation");
  }
  return target;
}

Toplevel interpretation(Invocation& call) {
  return interpret_in(call, call.state, activating(call.state.target ? Activation::Local : Activation::Lasting));
}

Toplevel global_interpretation(Invocation& call) {
  const Target* around = named_target_around(call, call.state);
  if (around != nullptr && around->kind == Target::Kind::Locale)
    throw ProofError("in a locale, write sublocale or interpretation");
  return interpret_in(call, call.state, activating(Activation::Lasting));
}

Toplevel sublocale(Invocation& call) {
  Args& args = call.args;
  LocalTheory local = call.state;
  if (args.peek(1).is("⊆") || args.peek(1).is("<")) {
    local = briefly(enter_named_target(local, args.name("a locale")));
    args.next();
  }
  const Target* around = named_target_around(call, local);
  if (around == nullptr) throw ProofError("outside a locale, say which one is meant: sublocale l ⊆ …");
  if (around->kind == Target::Kind::Class) return interpret_in(call, local, activating(Activation::Lasting));
  return interpret_in(call, local, [name = around->name](const Theory& theory, const LocaleInstance& instance) {
    return add_sublocale(theory, name, instance);
  });
}

Toplevel interpret(Invocation& call) {
  Proof proof = Proof::of(call, {Proof::Mode::State, Proof::Mode::Chain});
  Context context = proof.context(&call);
  Args ahead = call.args;
  ahead.until({"defines"});
  if (!ahead.at_end()) throw SourceError(ahead.peek().span, "a proof cannot define a constant");
  const Interpretation interpretation(context, call.args);
  proof.level().context = context.detached();
  const auto after = [interpretation](Proof rest, const Outcome& outcome) {
    Context now = rest.context(outcome.call);
    for (const LocaleInstance& instance : interpretation.instances(outcome.theorems))
      now.scope.theory = activate(now.theory(), instance, Activation::Local);
    const Facts facts(outcome.theorems.begin(), outcome.theorems.end());
    now.note({}, facts);
    rest.establish(now, facts);
    return std::move(rest).toplevel();
  };
  proof.open_goal(context, {}, start_state(context, interpretation.statements()), after);
  return std::move(proof).toplevel();
}

}  // namespace

void register_interpretation_commands(Registry& registry) {
  registry.add_command(
      {"interpretation", "Proves an instance of a locale and gains its facts; within a block, until the end.",
       "interpretation five: positive 5"},
      CommandKind::Statement, interpretation);
  registry.add_command({"global_interpretation", "As interpretation, for good even within a block.",
                        "global_interpretation five: positive 5"},
                       CommandKind::Statement, global_interpretation);
  registry.add_command({"sublocale", "Proves that one locale holds an instance of another.",
                        "sublocale positive ⊆ twice: positive \"2 * n\""},
                       CommandKind::Statement, sublocale);
  registry.add_command(
      {"interpret", "As interpretation, until the end of the block of a proof.", "interpret five: positive 5"},
      CommandKind::ProofGoal, interpret);
}

}  // namespace scholium
