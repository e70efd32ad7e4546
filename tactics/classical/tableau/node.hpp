#pragma once

#include <cstdint>

#include "kernel/term.hpp"
#include "tactics/classical/tableau/arena.hpp"

// The tableau's own terms: unchecked, uncounted, with variables that are assigned in place.

namespace scholium::tableau {

/// Stands for a constant, a fixed variable or a type operator. `Translation` gives them out.
using Symbol = std::uint32_t;
constexpr Symbol kFlexible = 0;  ///< The head of what may yet become anything.
constexpr Symbol kSkolem = 1;    ///< All Skolem constants; they differ by address.
constexpr Symbol kBoundHead = 2;
constexpr Symbol kEquality = 3;
constexpr Symbol kNegation = 4;
constexpr Symbol kFalsity = 5;

/// A term or a type. Types take part in unification, so that overloaded equality finds the right rules.
struct Node {
  enum class Kind : std::uint8_t {
    Atom,         ///< first: the type arguments of a polymorphic constant; second: the type of any other
    Variable,     ///< first: its value, once it has one; second: its type, unless it is a type
    Slot,         ///< A variable of a rule, numbered by `index`; second: its type, unless it is a type
    Bound,        ///< `index` is its de Bruijn index.
    Application,  ///< first: the function; second: the argument
    Abstraction,  ///< first: the body; second: the type of the bound variable
  };

  Kind kind;
  bool is_open = false;  ///< Whether a variable or a slot occurs.
  Symbol head = kFlexible;
  std::uint32_t loose_range = 0;
  std::uint32_t index = 0;
  /// A variable may stand for the atoms of a lower level than its own. Otherwise, the highest of any atom.
  Serial level = 0;
  Serial birth = 0;  ///< Of a variable.
  Node* first = nullptr;
  Node* second = nullptr;
  const Term* source = nullptr;  ///< The same as a kernel term, if that is known.

  bool is(Kind other) const { return kind == other; }
};

Node* make_bound(Arena& arena, std::uint32_t index);
Node* make_abstraction(Arena& arena, Node* type, Node* body);
/// β-reduces if `function` is an abstraction.
Node* make_application(Arena& arena, Node* function, Node* argument);

/// `node` as it reads under `count` more binders.
Node* lift(Arena& arena, Node* node, std::uint32_t count, std::uint32_t depth = 0);
/// λatom. node, or null if the atom does not occur.
Node* abstract_over(Arena& arena, Node* atom, Node* node);

Node* reduce_head(Arena& arena, Node* node);
/// With no assigned variable at the head.
inline Node* head_normal(Arena& arena, Node* node) { return node->head != kFlexible ? node : reduce_head(arena, node); }
/// The f of `f a b`.
inline Node* head_of(Node* node) {
  while (node->is(Node::Kind::Application)) node = node->first;
  return node;
}

}  // namespace scholium::tableau
