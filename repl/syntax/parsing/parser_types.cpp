// The built-in forms of types.

#include "repl/source/symbols.hpp"
#include "repl/syntax/parsing/parser.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {

const Tree* Parser::type_atom() {
  const std::size_t start = at_;
  if (peek().kind == Lexeme::Kind::Name) return type_application({});
  if (at("⦇")) return record_type();
  if (at("_") || peek().kind == Lexeme::Kind::TypeVariable) {
    const Lexeme& variable = next();
    Trees classes;
    if (accept("::") && !sort(classes)) return nullptr;
    return forest_.add(
        {variable.is("_") ? Tree::Kind::Hole : Tree::Kind::TypeVariable, variable.span, variable.text, classes});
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

bool Parser::sort(Trees& classes) {
  const auto one_class = [&] {
    // A class may be named like its operator, as dvd is.
    if (peek().kind == Lexeme::Kind::End || identifier_length(peek().text) == 0) return missing("a class"), false;
    const Lexeme& name = next();
    return collect(classes, forest_.leaf(Tree::Kind::TypeName, name.span, name.text));
  };
  if (accept("{}")) return true;
  if (!accept("{")) return one_class();
  return accept("}") || (separated(",", one_class) && expect("}"));
}

/// `TYPE(t)` or `OFCLASS(t, c_class)`
const Tree* Parser::type_as_term() {
  const std::size_t start = at_;
  const bool is_claim = peek().text == "OFCLASS";
  if (peek().kind != Lexeme::Kind::Name || (!is_claim && peek().text != "TYPE") || !peek(1).is("(")) return nullptr;
  at_ += 2;
  const Tree* argument = type();
  const Tree* predicate =
      argument != nullptr && is_claim && expect(",") && peek().kind == Lexeme::Kind::Name ? atom() : nullptr;
  if (argument == nullptr || is_claim != (predicate != nullptr) || !expect(")")) return nullptr;
  const Span span = span_from(start);
  const auto applied = [&](TypeOp op, Trees parts) {
    return forest_.add({.kind = Tree::Kind::TypeOperator, .span = span, .parts = std::move(parts), .op = op});
  };
  const Tree* carrier = applied(itself().op, {argument});
  if (!is_claim) return forest_.typed(forest_.constant(span, itself().value), carrier);
  const Tree* typed = forest_.typed(predicate, applied(TypeOp::function(), {carrier, applied(TypeOp::boolean(), {})}));
  return forest_.call(span, itself().of_class, {typed});
}

const Tree* Parser::type_application(const Trees& arguments) {
  if (peek().kind != Lexeme::Kind::Name) return missing("the name of a type");
  const Lexeme& name = next();
  return forest_.add({Tree::Kind::TypeName, name.span, name.text, arguments});
}

const Tree* Parser::library_type(Span span, Name name, const Trees& arguments) {
  const std::optional<TypeOp> op = find_library_type(theory_, name);
  if (!op) throw SourceError(span, "this notation needs the type ", name, ", which the theory lacks");
  return forest_.add({.kind = Tree::Kind::TypeOperator, .span = span, .parts = arguments, .op = op});
}

}  // namespace scholium::syntax
