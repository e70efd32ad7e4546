#include "tactics/classical/tableau/unifier.hpp"

#include <algorithm>
#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium::tableau {

using Kind = Node::Kind;

Node* Unifier::make_skolem(Node* type) {
  return arena_.make(Node{.kind = Kind::Atom, .head = kSkolem, .level = ++time_, .second = type});
}

bool Unifier::unify(Node* a, Node* b) {
  a = head_normal(arena_, a);
  b = head_normal(arena_, b);
  if (a == b) return true;
  if (a->head != b->head && a->head != kFlexible && b->head != kFlexible) return false;
  // Of two variables the younger is assigned, which constrains less of the tableau.
  if (b->is(Kind::Variable) && (!a->is(Kind::Variable) || a->birth < b->birth)) return assign(b, a);
  if (a->is(Kind::Variable)) return assign(a, b);
  if (b->is(Kind::Abstraction)) std::swap(a, b);
  checkpoint();
  if (a->is(Kind::Abstraction)) {
    return unify(a->first, b->is(Kind::Abstraction)
                               ? b->first
                               : make_application(arena_, lift(arena_, b, 1), make_bound(arena_, 0)));
  }
  if (a->kind != b->kind) return false;
  if (a->is(Kind::Application)) return unify(a->first, b->first) && unify(a->second, b->second);
  if (a->is(Kind::Bound)) return a->index == b->index;
  return a->head != kSkolem && (a->first == nullptr || unify(a->first, b->first));
}

bool Unifier::unify(Node* pattern, Slots slots, Node* node) {
  if (!pattern->is_open) return unify(pattern, node);
  if (pattern->is(Kind::Slot) && slots[pattern->index] == nullptr) {
    slots[pattern->index] = node;
    return node->loose_range == 0;
  }
  node = head_normal(arena_, node);
  if (pattern->head == kFlexible || node->head == kFlexible) return unify(instantiate(pattern, slots), node);
  if (pattern->head != node->head || pattern->kind != node->kind) return false;
  return unify(pattern->first, slots, node->first) &&
         (pattern->is(Kind::Atom) || unify(pattern->second, slots, node->second));
}

Node* Unifier::instantiate(Node* pattern, Slots slots) {
  if (pattern == nullptr || !pattern->is_open || pattern->is(Kind::Variable)) return pattern;
  if (pattern->is(Kind::Slot) && slots[pattern->index] != nullptr) return slots[pattern->index];
  checkpoint();
  Node* const first = instantiate(pattern->first, slots);
  Node* const second = instantiate(pattern->second, slots);
  switch (pattern->kind) {
    case Kind::Application: return make_application(arena_, first, second);
    case Kind::Abstraction: return make_abstraction(arena_, second, first);
    case Kind::Slot:
      ++time_;
      return slots[pattern->index] = arena_.make(
                 Node{.kind = Kind::Variable, .is_open = true, .level = time_, .birth = time_, .second = second});
    default:
      return arena_.make(Node{.kind = Kind::Atom, .is_open = first->is_open, .head = pattern->head, .first = first});
  }
}

void Unifier::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back()) {
    trail_.back().variable->first = nullptr;
    trail_.back().variable->level = trail_.back().level;
  }
  arena_.release(mark.memory);
}

bool Unifier::has_constrained(const Mark& mark) const {
  return std::ranges::any_of(std::span(trail_).subspan(mark.trail),
                             [&](const Change& change) { return change.variable->birth <= mark.time; });
}

bool Unifier::assign(Node* variable, Node* value) {
  if (value->loose_range != 0 || !admits(variable, value)) return false;
  trail_.push_back({variable, variable->level});
  variable->first = value;
  return true;
}

/// The occurs check and the scope check. Variables in `value` come to see no more than `variable` does.
bool Unifier::admits(const Node* variable, Node* value) {
  if (!value->is_open) return value->level < variable->level;
  if (value->is(Kind::Variable) && value->first == nullptr) {
    if (value->level > variable->level) {
      trail_.push_back({value, std::exchange(value->level, variable->level)});
    }
    return value != variable;
  }
  checkpoint();
  return admits(variable, value->first) && (!value->is(Kind::Application) || admits(variable, value->second));
}

}  // namespace scholium::tableau
