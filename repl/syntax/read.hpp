#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "repl/syntax/scope.hpp"
#include "tactics/logic/sorts.hpp"

// From text to types and terms. Everything here throws `SourceError` at the place of the fault.

namespace scholium {

/// What `_` becomes, and a `?x` that is no abbreviation of the scope.
enum class Holes : std::uint8_t {
  Rejected,
  Schematic,  ///< Each `_` is a new schematic variable, applied to the bound variables around it.
  Unknown,    ///< The same, with fresh unknowns.
  Wildcards,  ///< Each `_` is a new plain variable, as on the left of an equation of `fun`; `?x` is rejected.
};

struct ReadOptions {
  Holes holes = Holes::Rejected;
  /// Types that nothing determines become schematic, as for a pattern or an instantiation, and not plain.
  bool schematic_types = false;
  /// Whether a name that the scope does not know is a new plain variable, and not an error.
  bool new_variables = true;
  /// Overloaded names whose type is left open stay unresolved. Only abbreviations want this.
  bool keep_overloading = false;
};

struct TermText {
  Snippet text;
  /// The type that it must have. Schematic type variables in it may be instantiated.
  std::optional<Type> type = std::nullopt;
  /// Texts of different groups share no new variables.
  std::size_t group = 0;
  /// Names that are new variables here, whatever else they mean.
  std::vector<Name> own_variables = {};
};

struct ReadTerms {
  std::vector<Term> terms;  ///< β-normal.
  /// What became of the expected types' schematic type variables, and of unknown type variables anywhere.
  TypeSubstitution types;
};

/// Reads several terms together: a new variable has one type in all of them.
ReadTerms read_terms(const Scope& scope, std::span<const TermText> texts, const ReadOptions& options = {});
Term read_term(const Scope& scope, const Snippet& text, std::optional<Type> type = std::nullopt,
               const ReadOptions& options = {});
Term read_proposition(const Scope& scope, const Snippet& text, const ReadOptions& options = {});
std::vector<Term> read_propositions(const Scope& scope, std::span<const Snippet> texts,
                                    const ReadOptions& options = {});

/// What `_` becomes in a type. One with parts left open is for `TermText::type` or `Scope::partial_types`.
enum class TypeHoles : std::uint8_t { Rejected, LeftOpen };
Type read_type(const Scope& scope, const Snippet& text, TypeHoles holes = TypeHoles::Rejected);
/// `order` or `{plus, zero}`
Sort read_sort(const Scope& scope, const Snippet& text);
/// The constant that a name stands for, or a piece of notation such as `(+)`.
Constant read_constant(const Scope& scope, const Snippet& text);

}  // namespace scholium
