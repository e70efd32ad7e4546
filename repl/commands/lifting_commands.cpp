// The commands that carry definitions over to a subtype or a quotient.

#include <algorithm>
#include <optional>
#include <span>

#include "repl/commands/specification.hpp"
#include "repl/commands/type_commands.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/engine/registry.hpp"
#include "repl/proof/facts.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/syntax/notation/notation.hpp"
#include "repl/syntax/print.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/packages/lifting/lift_definition.hpp"
#include "tactics/packages/lifting/raw_types.hpp"
#include "tactics/packages/lifting/setup.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// The facts must exist, but the transfer rules are not generalised by them.
void skip_parametricity(const Context& context, Args& args) {
  if (!args.accept("parametric")) return;
  read_fact(context, args);
  read_facts(context, args);
}

Toplevel setup_lifting_command(Invocation& call) {
  const Context context = context_of(call);
  const Thm definition = read_single_fact(context, call.args).thm;
  std::optional<Thm> reflexive;
  if (!call.args.at_end() && !call.args.at("parametric")) reflexive = read_single_fact(context, call.args).thm;
  skip_parametricity(context, call.args);
  return setup_lifting(call.theory(), definition, reflexive);
}

/// The term on which a constant of type `abstract` is to rest. It is raw wherever its own type does not say otherwise.
Term read_raw_term(const Scope& scope, const Snippet& text, Type abstract) {
  try {
    return read_term(scope, text, raw_type(scope.theory, abstract));
  } catch (const SourceError&) {
    // The term may speak of some of the abstract types itself. If not, the first message is the one that helps.
    try {
      const Term general =
          read_term(scope, text, with_abstract_parts_open(scope.theory, abstract), {.schematic_types = true});
      if (const std::optional<Term> raw = made_raw(scope.theory, general, abstract)) return *raw;
    } catch (const SourceError&) {
    }
    throw;
  }
}

Toplevel lift_definition_command(Invocation& call) {
  Args& args = call.args;
  args.accept({"(", "code_dt", ")"});
  Scope scope = call.scope();
  const NameDeclaration declaration = read_name_declaration(scope, args);
  if (!declaration.type) throw SourceError(declaration.span, declaration.name, " needs a type: name :: \"type\"");
  if (constant_named(call.theory(), call.theory().qualify(declaration.name)))
    throw SourceError(declaration.span, declaration.name, " is already defined in this theory");
  scope.untyped_variables.set(declaration.name, 0);
  const TermText declared = declaration.text();
  const Type type = read_terms(scope, {&declared, 1}).terms.front().type();

  args.expect("is");
  scope = call.scope();
  scope.fix_types_in(type);
  const Snippet text = args.term("a term").content;
  const Term raw = read_raw_term(scope, text, type);
  for (const Term& variable : unfixed_variables(raw))
    throw SourceError(text.span(), "the definition of ", declaration.name, " has the free variable ", variable.name());
  for (const Type variable : type_variables(raw)) {
    if (is_fixed(variable) || std::ranges::count(type_variables(type), variable) != 0) continue;
    throw SourceError(text.span(), "this depends on the type variable ", variable, ", which is not in the type ", type,
                      " of ", declaration.name);
  }
  skip_parametricity(context_of(call), args);

  const LiftedDefinition lifted(call.theory(), declaration.name, type, raw);
  if (call.settings.mentions) {
    call.mention(Mention::Role::Definition, Mention::Entity::Constant, declaration.span,
                 call.theory().qualify(declaration.name).str(), print_type(call.theory(), type));
  }
  return open_proof(
      context_of(call), lifted.obligations(), [lifted, declaration](const Context&, std::span<const Thm> proved) {
        const Theory theory = lifted.define(proved);
        return declaration.mixfix ? add_notation_for_name(theory, declaration.name, *declaration.mixfix) : theory;
      });
}

}  // namespace

void register_lifting_commands(Registry& registry) {
  registry.add_command({"quotient_type", "Defines a type as the classes of a relation that is proved an equivalence.",
                        "quotient_type parity = nat / \"λm n. even m = even n\""},
                       CommandKind::Statement, quotient_type_command);
  registry.add_command(
      {"setup_lifting", "Prepares a type for lift_definition and transfer.", "setup_lifting type_definition_digit"},
      CommandKind::Theory, setup_lifting_command);
  registry.add_command({"lift_definition", "Defines a constant on a subtype or a quotient by one on the raw type.",
                        "lift_definition halve :: \"digit ⇒ digit\" is \"λn. n div 2\""},
                       CommandKind::Statement, lift_definition_command);
}

}  // namespace scholium
