// The commands that name, declare and show facts.

#include <string>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/proof/statement.hpp"

namespace scholium {
namespace {

Toplevel lemmas(Invocation& call) {
  Context context = context_of(call);
  Args ahead = call.args;
  ahead.until({"for"});
  fix_plain(context.scope, read_for_variables(context.scope, ahead));
  store_notes(context, call.args);
  if (call.args.at("for")) call.args = ahead;
  return context.theory();
}

Toplevel declare(Invocation& call) {
  Context context = context_of(call);
  do read_declared_facts(context, call.args);
  while (call.args.accept("and"));
  return context.theory();
}

Toplevel named_theorems(Invocation& call) {
  Theory theory = call.theory();
  do {
    const Token& name = call.args.name();
    if (call.registry.find_attribute(name.text) != nullptr)
      throw SourceError(name.span, "there is already an attribute named ", name.text);
    if (call.args.at_text()) call.args.next();
    theory = add_collection(theory, name.text);
    call.mention(Mention::Role::Definition, Mention::Entity::Fact, name.span, theory.qualify(name.text).str());
  } while (call.args.accept("and"));
  return theory;
}

Toplevel show_facts(Invocation& call) {
  Context context = context_of(call);
  std::string text;
  for (const Fact& fact : read_declared_facts(context, call.args)) {
    text += (text.empty() ? "" : "\n") + print_term(context.scope, fact.statement(), call.settings.printing);
  }
  call.output(text.empty() ? "no facts" : text);
  return call.state;
}

}  // namespace

void register_fact_commands(Registry& registry) {
  registry.add_command({"lemmas", "Names facts.", "lemmas defs[simp] = f_def g_def[symmetric]"}, CommandKind::Theory,
                       lemmas);
  registry.add_command(
      {"declare", "Applies attributes to facts, or sets options.", "declare f_def[simp] [[simp_trace]]"},
      CommandKind::Theory, declare);
  registry.add_command({"named_theorems", "Makes a collection of facts, to which the attribute of its name adds.",
                        "named_theorems invariants"},
                       CommandKind::Theory, named_theorems);
  registry.add_command({"thm", "Shows facts.", "thm conjI[OF TrueI]"}, CommandKind::Diagnostic, show_facts);
  register_search_commands(registry);
}

}  // namespace scholium
