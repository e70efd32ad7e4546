#pragma once

#include <cstddef>
#include <optional>

#include "tactics/theory/name_space.hpp"
#include "tactics/theory/theory.hpp"

// The constants and type operators that a theory knows by name. The kernel's name of each is its full name.

namespace scholium {

/// What a name in a term stands for.
struct Denotation {
  /// A constant or, within a target, a parameter or a constant that is applied to parameters.
  Term term;
  /// Whether it is a constant at any of its types. If not, only its schematic type variables may be instantiated.
  bool is_general;

  std::optional<Constant> constant() const {
    return term.is_constant() ? std::optional(term.constant()) : std::nullopt;
  }
};

struct ConstantTable {
  static constexpr const char* kKey = "constants";
  void apply(const Datum& declaration);
  NameSpace<Denotation> names;
  /// The full names of the other entries for a constant, applied or not, newest first.
  Map<const void*, List<Name>> aliases;
};

struct TypeTable {
  static constexpr const char* kKey = "types";
  void apply(const Datum& declaration) { names.apply(declaration, &Datum::op); }
  NameSpace<TypeOp> names;
};

/// "T.list.Nil" can then be found as that, as "list.Nil" and as "Nil". A concealed constant does not answer to the
/// last. A full name that is already in use is a `ProofError`.
[[nodiscard]] Theory add_constant(const Theory& theory, Constant constant, bool concealed = false);
/// The same for one that a target knows by its name as `local`: the constant applied to parameters.
[[nodiscard]] Theory add_constant(const Theory& theory, const Term& local, bool concealed = false);
[[nodiscard]] Theory add_type(const Theory& theory, TypeOp op);
/// Gives the constant's last name component back to the constant that it shadowed, or frees it for variables.
[[nodiscard]] Theory hide_constant(const Theory& theory, Constant constant, Hiding how = Hiding::BaseName);

/// By the name that a user would write.
const Denotation* find_denotation(const Theory& theory, Name name);
std::optional<Constant> find_constant(const Theory& theory, Name name);
std::optional<TypeOp> find_type(const Theory& theory, Name name);
/// By its full name, even if that is hidden.
std::optional<Constant> constant_named(const Theory& theory, Name full_name);
std::optional<TypeOp> type_named(const Theory& theory, Name full_name);

/// The library's own, by its name without the theory, whatever has shadowed it since.
std::optional<Constant> find_library_constant(const Theory& theory, Name name);
std::optional<TypeOp> find_library_type(const Theory& theory, Name name);
/// The same, with a `ProofError` if the theory lacks it.
Constant library_constant(const Theory& theory, Name name);
TypeOp library_type(const Theory& theory, Name name);

struct Defined {
  Theory theory;
  /// At the type of the body. In a target, it is applied to the parameters that the body mentions.
  Term constant;
  Thm definition;  ///< ⊢ constant = body, with the body's own type variables; it is not stored as a fact.
};
/// Defines and adds the constant `theory.qualify(name)`, or else the operation of that name that the target awaits.
/// The body's only variables must be fixed ones.
Defined define_constant(const Theory& theory, Name name, const Term& body, bool concealed = false);
/// The same as a function of those of `parameters` that the body mentions.
Defined define_constant_over(const Theory& theory, Name name, std::vector<Term> parameters, const Term& body,
                             bool concealed = false);
/// What a constant for `body` must be applied to: `TYPE('a)` for each fixed type variable that its type would lack,
/// and then those of `parameters` that the body mentions.
std::vector<Term> arguments_needed(const Term& body, std::vector<Term> parameters);

}  // namespace scholium
