#include "repl/syntax/declared.hpp"

#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

int read_priority(Args& args) {
  const Span span = args.peek().span;
  const std::size_t priority = args.number();
  if (priority > kMaxPriority) throw SourceError(span, "a priority is at most ", kMaxPriority);
  return static_cast<int>(priority);
}

std::optional<Mixfix::Kind> mixfix_kind(const Token& token) {
  if (token.is("infix")) return Mixfix::Kind::Infix;
  if (token.is("infixl")) return Mixfix::Kind::InfixLeft;
  if (token.is("infixr")) return Mixfix::Kind::InfixRight;
  if (token.is("binder")) return Mixfix::Kind::Binder;
  if (token.is_quoted()) return Mixfix::Kind::Template;
  return std::nullopt;
}

}  // namespace

std::optional<Mixfix> read_mixfix(Args& args) {
  const std::optional<Mixfix::Kind> kind = args.at("(") ? mixfix_kind(args.peek(1)) : std::nullopt;
  if (!kind) return std::nullopt;
  const Args start = args;
  args.next();
  if (kind != Mixfix::Kind::Template) args.next();
  Mixfix mixfix{*kind, args.text("the notation in quotes").text};
  const bool is_infix = kind != Mixfix::Kind::Template && kind != Mixfix::Kind::Binder;
  if (!is_infix && args.accept("[")) {
    if (!args.at("]")) mixfix.argument_priorities = args.separated(",", [&] { return read_priority(args); });
    args.expect("]");
  }
  if (kind != Mixfix::Kind::Template || args.at_number()) mixfix.priority = read_priority(args);
  args.expect(")");
  mixfix.span = args.span_since(start);
  return mixfix;
}

Sort read_sort(const Scope& scope, Args& args) {
  if (!args.accept("{")) return read_sort(scope, args.name("a sort").content);
  Sort sort;
  for (bool more = !args.at("}"); more; more = args.accept(","))
    sort = classes_of(scope.theory).meet(sort, read_sort(scope, args.name("a class").content));
  args.expect("}");
  return sort;
}

}  // namespace scholium
