#include "repl/commands/type_heading.hpp"

#include <algorithm>
#include <string>

#include "repl/commands/specification.hpp"
#include "repl/source/symbols.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

void read_parameter(const Theory& theory, Args& args, TypeHeading& heading) {
  args.accept("dead");
  const Name label = read_name_label(args);
  if (args.peek().kind != Token::Kind::TypeVariable || args.peek().text.starts_with('?'))
    args.expected("a type variable");
  const Token& token = args.next();
  const Type parameter = (args.accept("::") ? read_sort(theory, args) : Sort()).variable(token.text);
  if (std::ranges::count(heading.parameters, parameter.name(), &Type::name) != 0) {
    throw SourceError(token.span, "the parameter ", token.text, " is given twice");
  }
  heading.parameters.push_back(parameter);
  heading.labels.push_back(label);
}

}  // namespace

Name read_new_name(Args& args, std::string_view what) {
  const Token& name = args.name(what);
  const std::string text = canonical_spelling(name.text);
  if (text.empty() || identifier_length(text) != text.size()) throw SourceError(name.span, text, " cannot be ", what);
  return text;
}

Name read_name_label(Args& args) {
  if (!args.at_name() || !args.peek(1).is(":")) return {};
  const Name label = read_new_name(args, "the name of a function");
  args.expect(":");
  return label;
}

Scope TypeHeading::fixed_in(Scope scope) const {
  for (const Type parameter : parameters) scope.type_variables.set(parameter.name(), parameter);
  return scope;
}

Type TypeHeading::read_part(const Scope& scope, const Snippet& text) const {
  const Type type = read_type(fixed_in(scope), text);
  for (const Type variable : type_variables(type)) {
    if (std::ranges::count(parameters, variable) != 0) continue;
    throw SourceError(text.span(), "the type variable ", variable, " is not a parameter of ", name);
  }
  return type;
}

Theory TypeHeading::add_notation(const Theory& theory) const {
  return mixfix ? add_type_notation(theory, type_named(theory, theory.qualify(name)).value(), *mixfix) : theory;
}

TypeHeading read_type_heading(const Theory& theory, Args& args) {
  TypeHeading heading;
  if (args.accept("(")) {
    do read_parameter(theory, args, heading);
    while (args.accept(","));
    args.expect(")");
  } else if (args.peek().kind == Token::Kind::TypeVariable) {
    read_parameter(theory, args, heading);
  }
  heading.span = args.peek().span;
  heading.name = read_new_name(args, "the name of a type");
  if (type_named(theory, theory.qualify(heading.name))) {
    throw SourceError(heading.span, "the type ", heading.name, " is already defined in this theory");
  }
  heading.mixfix = read_mixfix(args);
  return heading;
}

}  // namespace scholium
