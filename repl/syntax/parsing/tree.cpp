#include "repl/syntax/parsing/tree.hpp"

#include <algorithm>
#include <climits>

#include "tactics/support/budget.hpp"
#include "tactics/theory/name_space.hpp"

namespace scholium::syntax {
namespace {

Span around(const Tree* a, const Tree* b) {
  return {std::min(a->span.begin, b->span.begin), std::max(a->span.end, b->span.end)};
}

}  // namespace

Call call_of(const Tree* tree) {
  Trees arguments;
  for (; tree->kind == Tree::Kind::Apply; tree = tree->parts[0]) arguments.push_back(tree->parts[1]);
  std::ranges::reverse(arguments);
  return {tree, std::move(arguments)};
}

bool is_pair(const Tree& tree) {
  if (tree.kind != Tree::Kind::Apply || tree.parts[0]->kind != Tree::Kind::Apply) return false;
  const Tree& head = *tree.parts[0]->parts[0];
  return (head.constant ? base_name(head.constant->name()).str() : head.text) == "Pair";
}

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
  if (is_pair(*pattern)) {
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

const Tree* Forest::comprehension(Span span, const Tree* value, std::vector<Qualifier> qualifiers) {
  const Tree* nil = call(span, kNil);
  const Tree* result = enumeration(span, kCons, kNil, {value});
  if (const Qualifier last = qualifiers.back(); last.always_matches) {
    result = call(span, "map", {lambda(last.left, value), last.list});
    qualifiers.pop_back();
  }
  for (auto step = qualifiers.rbegin(); step != qualifiers.rend(); ++step) {
    if (step->list == nullptr) {
      result = call(span, "If", {step->left, result, nil});
      continue;
    }
    const Tree* variable = step->left;
    if (!step->always_matches) {
      variable = leaf(Tree::Kind::Name, {span.begin, span.begin}, kElement);
      result = add({Tree::Kind::Case, span, {}, {variable, step->left, result, wildcard(span), nil}});
    }
    result = call(span, "concat", {call(span, "map", {lambda(variable, result), step->list})});
  }
  return result;
}

const Tree* Forest::character(Span span, unsigned char code) {
  Trees bits;
  for (int bit = 0; bit < CHAR_BIT; ++bit) bits.push_back(call(span, (code >> bit & 1) != 0 ? "True" : "False"));
  return apply(span, call(span, kChar), bits);
}

}  // namespace scholium::syntax
