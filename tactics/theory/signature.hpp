#pragma once

#include <cstddef>
#include <optional>

#include "tactics/theory/name_space.hpp"
#include "tactics/theory/theory.hpp"

// The constants and type operators that a theory knows by name. The kernel's name of each is its full name.

namespace scholium {

struct ConstantTable {
  static constexpr const char* kKey = "constants";
  void apply(const Datum& declaration);
  NameSpace<Constant> names;
  Map<Name, List<Constant>> shadowed;  ///< By last name: those that had it before, newest first.
};

struct TypeTable {
  static constexpr const char* kKey = "types";
  void apply(const Datum& declaration);
  NameSpace<TypeOp> names;
};

/// "T.list.Nil" can then be found as that, as "list.Nil" and as "Nil". A concealed constant has only the
/// first two. A full name that is already in use is a `ProofError`.
[[nodiscard]] Theory add_constant(const Theory& theory, Constant constant, bool concealed = false);
[[nodiscard]] Theory add_type(const Theory& theory, TypeOp op);
/// Gives the constant's last name component back to the constant that it shadowed, or frees it for variables.
[[nodiscard]] Theory hide_constant(const Theory& theory, Constant constant);

/// By the name that a user would write.
std::optional<Constant> find_constant(const Theory& theory, Name name);
std::optional<TypeOp> find_type(const Theory& theory, Name name);

/// The library's own, by its name without the theory, whatever has shadowed it since.
std::optional<Constant> find_library_constant(const Theory& theory, Name name);
std::optional<TypeOp> find_library_type(const Theory& theory, Name name);
/// The same, with a `ProofError` if the theory lacks it.
Constant library_constant(const Theory& theory, Name name);
TypeOp library_type(const Theory& theory, Name name);

struct Defined {
  Theory theory;
  Term constant;   ///< At the type of the body.
  Thm definition;  ///< ⊢ constant = body, with the body's own type variables; it is not stored as a fact.
};
/// Defines and adds the constant `theory.qualify(name)`. The body must be closed.
Defined define_constant(const Theory& theory, Name name, const Term& body, bool concealed = false);

}  // namespace scholium
