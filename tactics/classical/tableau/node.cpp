#include "tactics/classical/tableau/node.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"

namespace scholium::tableau {
namespace {

using Kind = Node::Kind;

/// Rebuilds an application or an abstraction from `change(part, depth)` of its parts.
template <class Change>
Node* map_parts(Arena& arena, Node* node, std::uint32_t depth, const Change& change) {
  checkpoint();
  if (node->is(Kind::Abstraction)) {
    Node* const body = change(node->first, depth + 1);
    return body == node->first ? node : make_abstraction(arena, node->second, body);
  }
  Node* const function = change(node->first, depth);
  Node* const argument = change(node->second, depth);
  if (function == node->first && argument == node->second) return node;
  return make_application(arena, function, argument);
}

Node* substitute_bound(Arena& arena, Node* node, Node* value, std::uint32_t depth) {
  if (node->loose_range <= depth) return node;
  if (node->is(Kind::Bound)) {
    return node->index == depth ? lift(arena, value, depth) : make_bound(arena, node->index - 1);
  }
  return map_parts(arena, node, depth,
                   [&](Node* part, std::uint32_t inner) { return substitute_bound(arena, part, value, inner); });
}

Node* bind_atom(Arena& arena, Node* atom, Node* node, std::uint32_t depth) {
  if (node == atom) return make_bound(arena, depth);
  if (!node->is_open && node->level < atom->level) return node;
  if (node->is(Kind::Variable) && node->first != nullptr) {
    Node* const value = bind_atom(arena, atom, node->first, depth);
    return value == node->first ? node : value;
  }
  if (!node->is(Kind::Application) && !node->is(Kind::Abstraction)) return node;
  return map_parts(arena, node, depth,
                   [&](Node* part, std::uint32_t inner) { return bind_atom(arena, atom, part, inner); });
}

}  // namespace

Node* make_bound(Arena& arena, std::uint32_t index) {
  return arena.make(Node{.kind = Kind::Bound, .head = kBoundHead, .loose_range = index + 1, .index = index});
}

Node* make_abstraction(Arena& arena, Node* type, Node* body) {
  return arena.make(Node{.kind = Kind::Abstraction,
                         .is_open = body->is_open || type->is_open,
                         .loose_range = std::max(body->loose_range, 1U) - 1,
                         .level = body->level,
                         .first = body,
                         .second = type});
}

Node* make_application(Arena& arena, Node* function, Node* argument) {
  function = head_normal(arena, function);
  if (function->is(Kind::Abstraction)) return substitute_bound(arena, function->first, argument, 0);
  return arena.make(Node{.kind = Kind::Application,
                         .is_open = function->is_open || argument->is_open,
                         .head = function->head,
                         .loose_range = std::max(function->loose_range, argument->loose_range),
                         .level = std::max(function->level, argument->level),
                         .first = function,
                         .second = argument});
}

Node* lift(Arena& arena, Node* node, std::uint32_t count, std::uint32_t depth) {
  if (node->loose_range <= depth || count == 0) return node;
  if (node->is(Kind::Bound)) return make_bound(arena, node->index + count);
  return map_parts(arena, node, depth,
                   [&](Node* part, std::uint32_t inner) { return lift(arena, part, count, inner); });
}

Node* abstract_over(Arena& arena, Node* atom, Node* node) {
  Node* const body = bind_atom(arena, atom, node, 0);
  return body == node ? nullptr : make_abstraction(arena, atom->second, body);
}

Node* reduce_head(Arena& arena, Node* node) {
  while (node->is(Kind::Variable) && node->first != nullptr) node = node->first;
  if (node->head != kFlexible || !node->is(Kind::Application)) return node;
  Node* const function = reduce_head(arena, node->first);
  if (function == node->first) return node;
  return head_normal(arena, make_application(arena, function, node->second));
}

}  // namespace scholium::tableau
