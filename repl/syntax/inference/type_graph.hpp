#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "tactics/logic/sorts.hpp"

namespace scholium::syntax {

/// A type in a `TypeGraph`.
enum class TypeRef : std::uint32_t {};

/// Types with holes that unification fills. A part without holes stays a kernel type, and costs nothing.
class TypeGraph {
 public:
  /// What the type variables of one polymorphic type have become.
  using Instance = std::vector<std::pair<Type, TypeRef>>;

  TypeRef hole();
  /// A hole that becomes `variable` if nothing fills it.
  TypeRef hole_for(Type variable);
  TypeRef exactly(Type type);
  TypeRef apply(TypeOp op, std::span<const TypeRef> arguments);
  TypeRef function(TypeRef domain, TypeRef range);
  /// `type` with a new hole for each type variable that `instance` lacks.
  TypeRef instantiate(Type type, Instance& instance);
  TypeRef instantiate(Type type);

  /// If it fails, it changes nothing.
  bool unify(TypeRef a, TypeRef b);
  bool could_unify(TypeRef a, TypeRef b);
  /// Whether `ref` could be an instance of `scheme`. It changes nothing.
  bool fits(TypeRef ref, Type scheme);
  /// Domain and range, if `ref` is a function type or a hole, which then becomes one.
  std::optional<std::pair<TypeRef, TypeRef>> as_function(TypeRef ref);
  /// The same for all that have been unified.
  TypeRef find(TypeRef ref);
  bool is_hole(TypeRef ref) { return node(find(ref)).is_hole(); }
  /// A hole that is for no variable.
  bool is_anonymous_hole(TypeRef ref) { return is_hole(ref) && !node(find(ref)).variable; }
  /// If it is known to have no holes.
  std::optional<Type> known_type(TypeRef ref) { return node(find(ref)).type; }
  /// Nothing for a variable or a hole.
  std::optional<TypeOp> operator_of(TypeRef ref);
  TypeRef argument(TypeRef ref, std::size_t position);
  /// Of the variable that a hole becomes if nothing fills it. Unification does not look at it.
  Sort sort_of(TypeRef hole) { return node(find(hole)).sort; }
  void set_sort(TypeRef hole, Sort sort) { node(find(hole)).sort = sort; }
  /// Whether `test` holds of each hole in `ref` and what stands in its place in `instance`.
  bool all_holes(TypeRef ref, Type instance, const std::function<bool(TypeRef, Type)>& test);

  /// The kernel's type. Each hole that is left is filled for good, by its own variable or else by `invent`.
  Type finish(TypeRef ref, const std::function<Type(Sort)>& invent);

 private:
  struct Node {
    TypeRef link;  ///< Itself, unless it has been unified with another.
    std::optional<Type> type = std::nullopt;
    std::optional<TypeOp> op = std::nullopt;
    std::uint32_t first_argument = 0;  ///< In `arguments_`, if there is an operator.
    std::optional<Type> variable = std::nullopt;
    Sort sort = {};
    std::uint32_t visit = 0;
    std::uint32_t height = 0;  ///< At least that of the links to it; keeps them short.

    bool is_hole() const { return !type && !op; }
  };

  Node& node(TypeRef ref) { return nodes_[static_cast<std::size_t>(ref)]; }
  TypeRef add(Node node);
  void link(TypeRef from, TypeRef to);
  void undo();
  bool merge(TypeRef a, TypeRef b);
  // These two skip the nodes that the current round has met.
  bool occurs_in(TypeRef hole, TypeRef ref);
  bool all_new_holes(TypeRef ref, Type instance, const std::function<bool(TypeRef, Type)>& test);

  std::vector<Node> nodes_;
  std::vector<TypeRef> arguments_;
  std::vector<std::pair<TypeRef, TypeRef>> trail_;  ///< The links that the current attempt has overwritten.
  std::uint32_t round_ = 0;
};

}  // namespace scholium::syntax
