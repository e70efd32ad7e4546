// The built-in forms of types.

#include "repl/syntax/parsing/parser.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {

const Tree* Parser::type_atom() {
  const std::size_t start = at_;
  if (peek().kind == Lexeme::Kind::Name) return type_application({});
  if (at("⦇")) return record_type();
  if (accept("_")) return forest_.leaf(Tree::Kind::Hole, span_from(start));
  if (peek().kind == Lexeme::Kind::TypeVariable) {
    const Lexeme& variable = next();
    if (accept("::")) {
      if (peek().text != "type") {
        throw SourceError(peek().span, "there are no type classes; use a concrete type such as nat or int");
      }
      next();
    }
    return forest_.leaf(Tree::Kind::TypeVariable, variable.span, variable.text);
  }
  Trees arguments;
  if (accept("[")) {
    if (!separated(",", [&] { return collect(arguments, type()); }) || !expect("]") || !expect("⇒")) return nullptr;
    const Tree* result = type();
    for (auto argument = arguments.rbegin(); result != nullptr && argument != arguments.rend(); ++argument) {
      result = forest_.add({.kind = Tree::Kind::TypeOperator,
                            .span = span_from(start),
                            .parts = {*argument, result},
                            .op = TypeOp::function()});
    }
    return result;
  }
  if (!accept("(") || !separated(",", [&] { return collect(arguments, type()); }) || !expect(")")) return nullptr;
  return arguments.size() == 1 ? arguments.front() : type_application(arguments);
}

const Tree* Parser::type_application(const Trees& arguments) {
  if (peek().kind != Lexeme::Kind::Name) return missing("the name of a type");
  const Lexeme& name = next();
  if (const Tree* part = record_part(name, arguments)) return part;
  return forest_.add({Tree::Kind::TypeName, name.span, name.text, arguments});
}

const Tree* Parser::library_type(Span span, Name name, const Trees& arguments) {
  const std::optional<TypeOp> op = find_library_type(theory_, name);
  if (!op) throw SourceError(span, "this notation needs the type ", name, ", which the theory lacks");
  return forest_.add({.kind = Tree::Kind::TypeOperator, .span = span, .parts = arguments, .op = op});
}

}  // namespace scholium::syntax
