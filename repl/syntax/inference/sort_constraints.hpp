#pragma once

#include <optional>
#include <vector>

#include "repl/source/source.hpp"
#include "repl/syntax/inference/type_graph.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium::syntax {

/// The classes that the types of a term must belong to. Unification ignores them; they are looked at once it is done.
class SortConstraints {
 public:
  struct Constraint {
    TypeRef type;
    Sort sort;
    Span span;
  };
  /// `part` of the constraint's type is not in the class `missing`.
  struct Failure {
    Constraint constraint;
    TypeRef part;
    Name missing;
  };

  SortConstraints(const Theory& theory, TypeGraph& types);

  void add(TypeRef type, Sort sort, Span span);
  /// Those of the type variables that have become `instance`.
  void add(const TypeGraph::Instance& instance, Span span);
  /// The same for a constant, which has `type` here.
  void add_constant(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span);

  /// Within a class or an instantiation, takes an operation at the type that this is about, unless the term says
  /// otherwise.
  void prefer_target_types();
  /// Gives each hole the sort that it needs.
  std::optional<Failure> solve();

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
  std::vector<TypeRef> holes_;  ///< Those that have been given a sort.
};

}  // namespace scholium::syntax
