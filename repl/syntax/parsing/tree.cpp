#include "repl/syntax/parsing/tree.hpp"

#include <algorithm>
#include <climits>

#include "tactics/support/budget.hpp"

namespace scholium::syntax {
namespace {

Span around(const Tree* a, const Tree* b) {
  return {std::min(a->span.begin, b->span.begin), std::max(a->span.end, b->span.end)};
}

}  // namespace

const Tree* Forest::constant(Span span, Constant constant) {
  return add({.kind = Tree::Kind::Constant, .span = span, .constant = constant});
}

const Tree* Forest::typed(const Tree* term, const Tree* type) {
  return add({Tree::Kind::Typed, around(term, type), {}, {term, type}});
}

const Tree* Forest::apply(Span span, const Tree* function, std::span<const Tree* const> arguments) {
  checkpoint();
  for (const Tree* argument : arguments) function = add({Tree::Kind::Apply, span, {}, {function, argument}});
  return function;
}

const Tree* Forest::call(Span span, Constant function, std::initializer_list<const Tree*> arguments) {
  return apply(span, constant({span.begin, span.begin}, function), arguments);
}

const Tree* Forest::call(Span span, std::string_view function, std::initializer_list<const Tree*> arguments) {
  return apply(span, leaf(Tree::Kind::Library, span, function), arguments);
}

const Tree* Forest::lambda(const Tree* pattern, const Tree* body) {
  checkpoint();
  const Span span = around(pattern, body);
  if (pattern->kind == Tree::Kind::Typed) {
    const Tree* type = add({.kind = Tree::Kind::TypeOperator,
                            .span = span,
                            .parts = {pattern->parts[1], wildcard(span)},
                            .op = TypeOp::function()});
    return typed(lambda(pattern->parts[0], body), type);
  }
  if (pattern->kind == Tree::Kind::Apply) {
    return call(span, "case_prod", {lambda(pattern->parts[0]->parts[1], lambda(pattern->parts[1], body))});
  }
  return add({Tree::Kind::Lambda, span, {}, {pattern, body}});
}

const Tree* Forest::tuple(Span span, const Trees& components) {
  const Tree* tuple = components.back();
  for (std::size_t i = components.size() - 1; i-- > 0;) {
    tuple = call(i == 0 ? span : around(components[i], tuple), "Pair", {components[i], tuple});
  }
  return tuple;
}

const Tree* Forest::enumeration(Span span, std::string_view cons, std::string_view nil, const Trees& elements) {
  const Tree* rest = call(span, nil);
  for (auto element = elements.rbegin(); element != elements.rend(); ++element) {
    rest = call(span, cons, {*element, rest});
  }
  return rest;
}

const Tree* Forest::character(Span span, unsigned char code) {
  Trees bits;
  for (int bit = 0; bit < CHAR_BIT; ++bit) bits.push_back(call(span, (code >> bit & 1) != 0 ? "True" : "False"));
  return apply(span, call(span, kChar), bits);
}

}  // namespace scholium::syntax
