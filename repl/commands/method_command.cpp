// `method name for x uses facts methods m declares simp = body`

#include <algorithm>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/defined_methods.hpp"
#include "repl/proof/method_closure.hpp"
#include "repl/proof/method_frame.hpp"
#include "repl/proof/statement.hpp"
#include "repl/syntax/parsing/parse.hpp"

namespace scholium {
namespace {

void read_names(Args& args, std::vector<Name>& names) {
  Args list = args.until({"for", "uses", "methods", "declares", "="});
  do {
    const Token& name = list.name();
    if (std::ranges::count(names, Name(name.text)) != 0) throw SourceError(name.span, name.text, " is given twice");
    names.emplace_back(name.text);
  } while (list.accept("and") || list.at_name());
  if (list.at_text()) list.next();
  list.expect_end();
}

/// Reads the parameters, and fixes the variables in `checking`. A cartouche among them describes the method.
void read_parameters(Args& args, MethodDefinition& definition, Context& checking) {
  while (!args.accept("=")) {
    if (args.accept("for")) {
      Args list = args.until({"for", "uses", "methods", "declares", "="});
      const std::vector<Variable> variables = read_variables(checking.scope, list);
      if (list.at_text()) list.next();
      list.expect_end();
      fix_plain(checking.scope, variables);
      for (const Variable& variable : variables) definition.terms.push_back({variable.name, variable.type});
    } else if (args.accept("uses")) {
      read_names(args, definition.facts);
    } else if (args.accept("methods")) {
      read_names(args, definition.methods);
    } else if (args.accept("declares")) {
      for (Args names = args; names.at_name() && !names.at("uses") && !names.at("methods"); names.accept("and")) {
        const Args attribute({names.next(), {Token::Kind::End, "", args.span(), {}}});
        apply_attributes(checking, {&attribute, 1}, {});
      }
      read_names(args, definition.declared);
    } else if (args.at_text()) {
      args.next();
    } else {
      args.expected("\"=\"");
    }
  }
}

/// Methods such as `rule_tac` read their terms only when they see a goal. Whether those parse can be known now.
void check_quoted_terms(const Context& context, const Snippet& body) {
  bool is_method = false;
  for (const Token& token : tokens_within(body)) {
    if (std::exchange(is_method, token.is("⇒") || token.is("=>")) || token.kind != Token::Kind::String) continue;
    if (context.find_facts(token.text)) continue;
    syntax::Forest forest;
    try {
      syntax::parse(context.theory(), syntax::Category::Term, token.content, forest);
    } catch (const SourceError& error) {
      try {
        syntax::parse(context.theory(), syntax::Category::Type, token.content, forest);
      } catch (const SourceError&) {
        throw error;
      }
    }
  }
}

/// Reads the body once with stand-ins for the parameters, so that its faults are reported where it is written.
void check_body(Context context, const MethodDefinition& definition, Args body) {
  for (const Name name : definition.facts) context.facts.set(name, {});
  change_frame(context, [&](MethodFrame& frame) {
    frame.stage = MethodFrame::Stage::Checking;
    for (const Name name : definition.methods) frame.parameters.set(name, nullptr);
  });
  check_quoted_terms(context, {definition.body, body.span().begin});
  read_method_expression(context, std::move(body));
}

Toplevel method(Invocation& call) {
  const Context context = context_of(call);
  Context checking = context;
  const Token& name = call.args.name("the name of the method");
  MethodDefinition definition{name.text, {}, {}, {}, {}, {}};
  read_parameters(call.args, definition, checking);
  const Args body = call.args.until({});
  definition.body = call.source->text(body.span());
  const Theory theory = define_method(context, definition);
  check_body(checking.with_theory(theory), definition, body);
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
