#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "kernel/definitions.hpp"

namespace scholium::opentheory {

/// The constants and type operators of one article. The format tells them apart by name and definition, so a definition
/// that is repeated gives the same symbol again.
class Symbols {
 public:
  Constant external_constant(Name name);
  TypeOp external_operator(Name name, std::size_t arity);

  ConstantDefinition define(Name name, const Term& body);
  Specification specify(std::span<const std::pair<Name, Term>> names, const Thm& witness);
  TypeDefinition define_type(Name name, Name abs, Name rep, const std::vector<Type>& parameters, const Thm& witness);

  /// A `FormatError` if, among all exported terms, two different symbols now have one name.
  void export_term(const Term& term);

 private:
  struct DefinedType {
    std::vector<Type> parameters;
    TypeDefinition definition;
  };

  void export_type(Type type);
  void export_constant(Constant constant);
  void export_operator(TypeOp op);

  std::unordered_map<Name, Constant> external_constants_{{"=", Constant::equality()}, {"select", Constant::choice()}};
  std::map<std::pair<std::string, std::size_t>, TypeOp> external_operators_{
      {{"bool", 0}, TypeOp::boolean()}, {{"->", 2}, TypeOp::function()}, {{"ind", 0}, TypeOp::individual()}};
  // By name, and then by body or predicate:
  std::unordered_map<Name, std::unordered_map<Term, ConstantDefinition>> constants_;
  std::unordered_map<Name, std::unordered_map<Term, std::vector<DefinedType>>> types_;
  /// For each defined operator, the first with its definition; only the names of abs and rep may differ.
  std::unordered_map<const void*, const void*> first_alike_;

  // For each exported name, its definition, or null if it is external:
  std::unordered_map<Name, const void*> exported_constants_, exported_operators_;
  std::unordered_set<const void*> visited_;
  std::vector<Term> exported_;  ///< They keep the visited addresses in use.
};

}  // namespace scholium::opentheory
