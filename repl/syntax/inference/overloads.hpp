#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "repl/syntax/inference/type_graph.hpp"
#include "repl/syntax/notation/shorthands.hpp"

namespace scholium::syntax {

/// The numerals and overloaded names of a term, whose types have to be those of an instance.
class Overloads {
 public:
  struct Use {
    std::optional<Constant> generic;  ///< Nothing for a numeral.
    TypeRef type;
    Span span;
  };

  Overloads(const Theory& theory, TypeGraph& types);

  void add_numeral(TypeRef type, Span span) { open_.push_back({std::nullopt, type, span}); }
  /// Notes whatever is overloaded in `constant`, whose type variables have become `instance`.
  void add_constant(Constant constant, TypeGraph::Instance& instance, Span span);

  /// Settles each use that only one instance fits. Returns one that none fits, if there is one.
  std::optional<Use> narrow();
  /// The same, and gives the others the type nat, or else int, or else that of their oldest instance.
  std::optional<Use> settle();
  /// Leaves all but the numerals unsettled.
  void keep_names_open();
  const std::vector<Use>& open() const { return open_; }
  /// The types of all its instances, oldest first.
  std::vector<Type> instance_types(const Use& use) const;

  /// What `use` becomes if nothing else decides. Some instance must fit it.
  Type default_type(const Use& use) { return preferred(use, fitting_types(use)); }

 private:
  std::vector<Type> fitting_types(const Use& use);
  std::size_t preference(const Use& use, Type type) const;
  Type preferred(const Use& use, const std::vector<Type>& candidates) const;

  const Overloading& overloading_;
  const Abbreviations& abbreviations_;
  TypeGraph& types_;
  std::vector<Type> number_types_;  ///< nat and int, as far as the theory has them.
  std::vector<Use> open_;
};

}  // namespace scholium::syntax
