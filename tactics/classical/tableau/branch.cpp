#include "tactics/classical/tableau/branch.hpp"

#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium::tableau {
namespace {

using Kind = Node::Kind;

/// Whether `atom` occurs in `node`, or may come to.
bool may_mention(const Node* node, const Node* atom) {
  if (node == atom) return true;
  if (!node->is_open && node->level < atom->level) return false;
  checkpoint();
  switch (node->kind) {
    case Kind::Variable: return node->first != nullptr ? may_mention(node->first, atom) : node->level > atom->level;
    case Kind::Abstraction: return may_mention(node->first, atom);
    case Kind::Application: return may_mention(node->first, atom) || may_mention(node->second, atom);
    default: return false;
  }
}

/// Skolem constants go before parameters, and those before fixed variables; 0 for what cannot go.
int eagerness_to_go(const Node* side, const Node* other) {
  if (!side->is(Kind::Atom) || side->second == nullptr || may_mention(other, side)) return 0;
  return side->head == kSkolem ? 3 : side->level != 0 ? 2 : 1;
}

/// Replaces an atom by a value, and collects the formulas that this changes.
struct Replacement {
  Arena& arena;
  Formula& equation;
  bool is_reversed;
  Node* atom;
  Node* value;
  const Link* changed = nullptr;

  const Link* unchanged(const Link* link) {
    if (link == nullptr) return nullptr;
    checkpoint();
    const Link* const rest = unchanged(link->next);
    Formula& old = *link->formula;
    Node* const context = abstract_over(arena, atom, old.atom);
    if (context == nullptr) return rest == link->next ? link : prepend(arena, &old, rest);
    Formula formula = make_formula(arena, make_application(arena, context, value), old.sign);
    formula.is_reusable = old.is_reusable;
    formula.parent = &old;
    formula.rewrite = {&equation, context, is_reversed};
    changed = prepend(arena, arena.make(formula), changed);
    return rest;
  }

  const Layer* unchanged(const Layer* layer) {
    if (layer == nullptr) return nullptr;
    return arena.make(Layer{unchanged(layer->fresh), unchanged(layer->deferred), unchanged(layer->below)});
  }
};

}  // namespace

const Link* concatenate(Arena& arena, const Link* front, const Link* back) {
  if (back == nullptr) return front;
  const Link* result = back;
  for (const Link** end = &result; front != nullptr; front = front->next) {
    Link* const copy = arena.make(Link{front->formula, back});
    *std::exchange(end, &copy->next) = copy;
  }
  return result;
}

void Branch::pop_layer(Arena& arena) {
  top = {top.below->fresh, concatenate(arena, top.deferred, top.below->deferred), top.below->below};
}

void Branch::add(Arena& arena, std::span<Formula> formulas) {
  const auto add_one = [&](Formula& formula) {
    if (formula.sign == Sign::Holds || formula.atom->head != kFalsity) {
      top.fresh = prepend(arena, &formula, top.fresh);
    }
  };
  // The goal comes last in `formulas`, and is looked at first.
  for (std::size_t i = formulas.size() - 1; i > 0; --i) add_one(formulas[i - 1]);
  add_one(formulas.back());
}

Formula make_formula(Arena& arena, Node* proposition, Sign sign) {
  proposition = head_normal(arena, proposition);
  if (sign == Sign::Holds && proposition->head == kNegation) return {proposition->second, Sign::Denied};
  return {proposition, sign};
}

std::optional<Branch> substitute_equation(Arena& arena, Formula& equation, const Branch& branch) {
  Node* const atom = head_normal(arena, equation.atom);
  if (equation.sign != Sign::Holds || atom->head != kEquality) return std::nullopt;
  Node* left = head_normal(arena, atom->first->second);
  Node* right = head_normal(arena, atom->second);
  const int forwards = eagerness_to_go(left, right);
  const int backwards = eagerness_to_go(right, left);
  if (forwards == 0 && backwards == 0) return std::nullopt;
  if (backwards > forwards) std::swap(left, right);

  Replacement replacement{arena, equation, backwards > forwards, left, right};
  Branch result = branch;
  result.literals = replacement.unchanged(branch.literals);
  result.top = {.below = replacement.unchanged(&branch.top)};
  result.top.fresh = replacement.changed;
  return result;
}

}  // namespace scholium::tableau
