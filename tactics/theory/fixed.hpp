#pragma once

#include <optional>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

/// An overloaded constant at one type, which `instantiation` or `overloading` is to define under a name of its own.
struct Operation {
  Name name;
  Term constant;
};

/// What the open targets have fixed, and what they still await.
struct Fixed {
  static constexpr const char* kKey = "fixed";
  static constexpr Reach kReach = Reach::Block;
  void apply(const Datum& declaration);
  const Operation* awaited(Name name) const;

  List<Term> parameters;  ///< Newest first.
  Map<Name, Type> types;
  List<Term> hypotheses;  ///< What a theorem may rest on here.
  /// The type of a class's context. An operation whose type is left open is taken at this one, if it can be.
  std::optional<Type> class_type;
  std::vector<Operation> operations;  ///< Those that are not yet defined.
  /// Of an `instantiation`: the claims to prove. Type inference takes them for granted, so that they can be stated.
  std::vector<Term> claims;
  std::vector<Term> class_operations;  ///< And all the operations that it is about.
};

/// `variable` and its type variables must be fixed ones. They can then be written by their names.
[[nodiscard]] Theory fix_parameter(const Theory& theory, const Term& variable);
[[nodiscard]] Theory fix_type(const Theory& theory, Type variable);
[[nodiscard]] Theory fix_hypothesis(const Theory& theory, const Term& hypothesis);
[[nodiscard]] Theory fix_class_type(const Theory& theory, Type variable);
[[nodiscard]] Theory await_operation(const Theory& theory, const Operation& operation);
[[nodiscard]] Theory stop_awaiting(const Theory& theory, const Operation& operation);
[[nodiscard]] Theory await_claim(const Theory& theory, const Term& claim);

}  // namespace scholium
