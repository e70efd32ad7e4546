// `method name for x uses facts methods m declares simp = body`

#include <memory>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/defined_methods.hpp"
#include "repl/proof/statement.hpp"
#include "tactics/goals/tacticals.hpp"

namespace scholium {
namespace {

Args parameters(Args& args) { return args.until({"for", "uses", "methods", "declares", "="}); }

void read_names(Args& args, std::vector<Name>& names) {
  Args list = parameters(args);
  do names.emplace_back(list.name().text);
  while (list.accept("and") || !list.at_end());
}

/// Reads the body once with stand-ins for the parameters, so that its faults are reported where it is written.
void check_body(Context context, const MethodDefinition& definition, Args body) {
  for (const Name name : definition.facts) context.facts.set(name, {});
  for (const Name name : definition.methods)
    context.methods.set(name, std::make_shared<const Method>(Method::ignoring_facts(succeed())));
  read_method_expression(context, std::move(body));
}

Toplevel method(Invocation& call) {
  Context context = context_of(call);
  Args& args = call.args;
  const Token& name = args.name("the name of the method");
  MethodDefinition definition{name.text, {}, {}, {}, {}, {}};
  while (!args.accept("=")) {
    if (args.accept("for")) {
      Args list = parameters(args);
      const std::vector<Variable> variables = read_variables(context.scope, list);
      list.expect_end();
      fix_plain(context.scope, variables);
      for (const Variable& variable : variables) definition.terms.push_back(variable.name);
    } else if (args.accept("uses")) {
      read_names(args, definition.facts);
    } else if (args.accept("methods")) {
      read_names(args, definition.methods);
    } else if (args.accept("declares")) {
      read_names(args, definition.declared);
    } else {
      args.expected("\"=\"");
    }
  }
  const Args body = args.until({});
  definition.body = call.source->text(body.span());
  const Theory theory = define_method(call.theory(), definition);
  check_body(context.with_theory(theory), definition, body);
  call.mention(Mention::Role::Definition, Mention::Entity::Method, name.span, theory.qualify(name.text).str(),
               definition.body);
  return theory;
}

}  // namespace

void register_method_command(Registry& registry) {
  registry.add_command(
      {"method", "Defines a method from others.", "method crush uses defs = (simp add: defs | blast)+"},
      CommandKind::Theory, method);
}

}  // namespace scholium
