#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "repl/source/source.hpp"
#include "repl/syntax/inference/type_graph.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium::syntax {

bool has_sorted_variable(Type type);
inline bool has_class(Constant constant) { return has_sorted_variable(constant.type()); }

/// The classes that the types of a term must belong to. Unification ignores them; they are looked at once it is done.
class SortConstraints {
 public:
  /// Of several, the last decides what a type becomes if it is left open.
  enum class Origin : std::uint8_t { NumberOperation, Numeral, OfNat, Other };
  struct Constraint {
    TypeRef type;
    Sort sort;
    Span span;
    Origin origin;
    TypeRef whole;  ///< The type of what stands at `span`.
  };
  /// `part` of the constraint's type is not in the class `missing`.
  struct Failure {
    Constraint constraint;
    TypeRef part;
    Name missing;
  };
  struct Hole {
    TypeRef type;
    Origin origin;
  };

  SortConstraints(const Theory& theory, TypeGraph& types);

  void add(TypeRef type, Sort sort, Span span, Origin origin = Origin::Other);
  /// Those of a constant whose type variables have become `instance`, which gives it `type`.
  void add_constant(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span, Origin origin);

  /// Within a class or an instantiation, takes an operation at the type that this is about, unless the term says
  /// otherwise.
  void prefer_target_types();
  /// Gives each hole the sort that it needs. Of several failures, it returns the first.
  std::optional<Failure> solve();
  /// Those to which the last `solve` gave a sort.
  const std::vector<Hole>& holes() const { return holes_; }
  /// Whether `hole` could be filled with `type`, whose variables stand for any types.
  bool allows(TypeRef hole, Type type);
  /// Whether `type` could be an instance of `scheme` in which each variable has its sort, as far as it is known.
  bool could_have(TypeRef type, Type scheme);

 private:
  /// A use of an operation of the instantiation.
  struct OperationUse {
    TypeRef type;
    Type wanted;
    TypeRef member;  ///< The type that must be in the class.
  };
  std::optional<Failure> impose(const Constraint& constraint, TypeRef part, Sort sort);

  const Fixed& fixed_;
  Classes classes_;
  TypeGraph& types_;
  std::vector<Constraint> constraints_;
  std::vector<OperationUse> operations_;
  std::vector<Hole> holes_;
  std::unordered_map<TypeRef, std::size_t> hole_positions_;
};

}  // namespace scholium::syntax
