// The commands that open a locale or a context.

#include "repl/commands/locales/expression.hpp"
#include "repl/commands/locales/target_commands.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/engine/targets.hpp"
#include "repl/proof/bundles.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/locales/define_locale.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// Defines the locale from what follows its name, and enters it.
LocalTheory declare_locale(Invocation& call, Name name) {
  Args& args = call.args;
  Scope scope = call.scope();
  LocaleExpression parents;
  if (!args.at_end() && !args.at("begin") && !at_element(args)) {
    parents = read_locale_expression(scope, args, kFixedSerial);
    for (const Clauses& rewrites : parents.rewrites) {
      if (!rewrites.empty())
        throw SourceError(rewrites.front().texts.front().proposition.span(), "rewrites need a proof; use sublocale");
    }
    args.accept("+");
    scope.theory = assuming_instances(parents.variables.declared_in(scope.theory), parents);
  }
  Elements elements = read_elements(scope, args, {.fixes = parents.unused});
  Suppositions supposed = elaborate(scope, elements);
  supposed.parameters = joined(parents.variables.parameters, supposed.parameters);
  supposed.types = joined(parents.variables.types, supposed.types);
  for (const NameDeclaration& each : elements.fixes) parents.notation.push_back(encode_notation(scope.theory, each));

  const DefinedLocale defined = define_locale(call.theory(), {name, supposed, parents.notation, parents.instances});
  const Name full_name = call.theory().qualify(name);
  LocalTheory local = enter_locale({defined.theory}, full_name);
  for (const Term& predicate : locale_named(defined.theory, full_name).supposed.assumptions)
    local.theory = add_fact(local.theory, name.str() + "_axioms", Thm::assume(predicate));
  local.theory = store_elements(context_of(call).with_theory(local.theory), elements, defined.assumptions);
  return local;
}

Toplevel locale(Invocation& call) {
  require_no_target(call);
  const Token name = call.args.name("the name of the locale");
  const Name full_name = call.theory().qualify(name.text);
  if (find_locale(call.theory(), full_name) != nullptr)
    throw SourceError(name.span, "this theory already has a locale named ", name.text);
  if (!call.args.at_end() && !call.args.at("begin")) call.args.expect("=");
  const LocalTheory local = declare_locale(call, name.text);
  return call.args.accept("begin") ? local : briefly(local);
}

/// A locale whose name nobody knows.
Toplevel experiment(Invocation& call) {
  require_no_target(call);
  const LocalTheory local = declare_locale(call, "experiment" + std::to_string(call.theory().declarations().size()));
  call.args.expect("begin");
  return local;
}

LocalTheory anonymous_context(Invocation& call) {
  Args& args = call.args;
  Scope scope = call.scope();
  scope.theory = scope.theory.with_naming({scope.theory.naming().qualifiers, true});
  if (args.accept("includes")) scope.theory = include_bundles(scope.theory, until_element(args), Reach::Block);
  Elements elements = read_elements(scope, args);
  args.expect("begin");
  Suppositions supposed = elaborate(scope, elements);
  const std::vector<Term> stated = supposed.assumptions;
  std::vector<Thm> assumptions;
  for (std::size_t i = 0; i < stated.size(); ++i) {
    supposed.assumptions[i] = without_defined(supposed.definitions, stated[i]);
    assumptions.push_back(with_defined(supposed.definitions, stated[i], Thm::assume(supposed.assumptions[i])));
  }
  const Theory fixed = with_notation(supposed.declared_in(scope.theory), elements.fixes);
  return open_target(call.state, Target::Kind::Context,
                     store_elements(context_of(call).with_theory(fixed), elements, assumptions), supposed);
}

Toplevel context(Invocation& call) {
  Args& args = call.args;
  if (args.at("begin") || args.at("includes") || at_element(args)) return anonymous_context(call);
  const LocalTheory local = enter_named_target(call.state, args.name("a locale or a class"));
  args.expect("begin");
  return local;
}

/// A proof of nothing, which `end` closes.
Toplevel notepad(Invocation& call) {
  call.args.expect("begin");
  const LocalTheory local = open_target(call.state, Target::Kind::Notepad, call.theory());
  const Context context = context_of(call).with_theory(local.theory);
  Proof proof(context);
  proof.open_goal(context, {}, start_state(context, {}),
                  [](const Proof& rest, const Outcome&) { return Toplevel(rest.outside().theory()); });
  proof.open_block(Level::Kind::Body);
  return std::move(proof).toplevel().within(local.target);
}

}  // namespace

void register_target_commands(Registry& registry) {
  registry.add_command({"locale", "Names parameters with assumptions, about which facts and definitions are gathered.",
                        "locale positive = fixes n :: nat assumes pos: \"0 < n\""},
                       CommandKind::Theory, locale);
  registry.add_command({"context", "Enters a locale or a class, or opens a block with parameters of its own.",
                        "context fixes n :: nat begin"},
                       CommandKind::Theory, context);
  registry.add_command({"experiment", "Opens a block from which nothing comes out.", "experiment begin"},
                       CommandKind::Theory, experiment);
  registry.add_command(
      {"notepad", "Opens a block for the commands of a structured proof, with no goal.", "notepad begin"},
      CommandKind::Statement, notepad);
  register_interpretation_commands(registry);
  register_class_commands(registry);
  register_bundle_commands(registry);
}

}  // namespace scholium
