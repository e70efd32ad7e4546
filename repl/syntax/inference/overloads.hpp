#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "repl/syntax/inference/sort_constraints.hpp"
#include "repl/syntax/notation/shorthands.hpp"

namespace scholium::syntax {

/// The numerals and constants of a term that exist only at some types: those of a class, or those for which
/// `adhoc_overloading` has named an instance.
class Overloads {
 public:
  /// One that must have the type of a named instance.
  struct Use {
    std::optional<Constant> generic;  ///< Nothing for a numeral.
    TypeRef type;
    Span span;
  };

  Overloads(const Theory& theory, TypeGraph& types);

  void add_numeral(TypeRef type, std::string_view digits, Span span);
  /// Notes what `constant` asks of its type variables, which have become `instance`.
  void add_constant(Constant constant, TypeGraph::Instance& instance, Span span);

  /// Settles each use that only one instance fits. Returns one that none fits, if there is one.
  std::optional<Use> narrow();
  /// The same, and gives the others the type nat, or else int, or else that of their oldest instance. So do the types
  /// that only numerals and number operations constrain.
  std::optional<Use> settle();
  /// Leaves all but the numerals unsettled.
  void keep_names_open();
  const std::vector<Use>& open() const { return open_; }
  /// The types of all its instances, oldest first.
  std::vector<Type> instance_types(const Use& use) const;

  bool has_instance(const Use& use) { return !fitting_types(use).empty(); }
  /// What `use` becomes if nothing else decides. Some instance must fit it.
  Type default_type(const Use& use) { return preferred(use, fitting_types(use)); }
  /// The same for a hole that has a sort, unless it stays a variable.
  std::optional<Type> default_type(const SortConstraints::Hole& hole);

  SortConstraints sorts;

 private:
  /// A use of a constant that has both a class and named instances. The type of `member` decides between them.
  struct Undecided {
    Use use;
    TypeGraph::Instance instance;
    TypeRef member;
  };

  void add_use(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span);
  void add_class_use(Constant constant, TypeRef type, const TypeGraph::Instance& instance, Span span);
  void decide(bool even_if_open);
  std::vector<Type> fitting_types(const Use& use);
  std::size_t preference(const Use& use, Type type) const;
  Type preferred(const Use& use, const std::vector<Type>& candidates) const;

  const Theory& theory_;
  const Overloading& overloading_;
  const Abbreviations& abbreviations_;
  TypeGraph& types_;
  std::vector<Type> number_types_;  ///< nat and int, as far as the theory has them.
  std::vector<Use> open_;
  std::vector<Undecided> undecided_;
  bool keeps_names_open_ = false;
};

}  // namespace scholium::syntax
