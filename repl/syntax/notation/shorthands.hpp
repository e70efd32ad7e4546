#pragma once

#include <optional>
#include <span>
#include <vector>

#include "repl/syntax/notation/notation.hpp"

// Names that stand for something else: abbreviations, overloaded names and type synonyms. Each is a constant
// or a type operator about which the kernel knows nothing, and which reading replaces.

namespace scholium::syntax {

struct Abbreviation {
  Term constant;  ///< In one that is only for output, it may be applied to the arguments of a locale.
  std::vector<Term> parameters;
  Term body;
  Term value;  ///< λparameters. body
  /// The constants in the body, at their types there; any of them may be overloaded.
  std::vector<Term> constants;
};

class Abbreviations {
 public:
  static constexpr const char* kKey = "abbreviations";
  /// With ≠ and ⟷.
  Abbreviations();
  /// A list of the equation, the direction and the number of parameters. One that is only for output is folded, but
  /// never expanded.
  void apply(const Datum& declaration);

  const Abbreviation* find(Constant constant) const;
  /// Those to fold whose body has the head `head` under any λs, newest first.
  List<Abbreviation> headed_by(Constant head) const;

 private:
  void add(const Term& equation, Direction direction, std::size_t parameter_count);

  Map<const void*, Abbreviation> by_constant_;
  Map<const void*, List<Abbreviation>> by_head_;
};

/// The head of `term` under any λs.
const Term& innermost_head(const Term& term);

class Overloading {
 public:
  static constexpr const char* kKey = "overloading";
  /// A list of the generic constant and the instance. A third item withdraws the instance.
  void apply(const Datum& declaration);

  /// Newest first; empty if `generic` is not overloaded.
  std::span<const Term> instances(Constant generic) const;
  /// All that the overloaded `generic` could mean at the type that it has there.
  std::vector<Term> instances_for(const Term& generic) const;
  /// What it means, if there is just one such.
  std::optional<Term> instance_for(const Term& generic) const;
  /// The overloaded name that means the constant `instance` at the type that it has there.
  std::optional<Constant> generic_for(const Term& instance) const;

 private:
  Map<const void*, std::vector<Term>> instances_;
  Map<const void*, Constant> generics_;
};

class TypeSynonyms {
 public:
  struct Synonym {
    Type name;  ///< The operator applied to its parameters.
    Type body;
  };

  static constexpr const char* kKey = "type_synonyms";
  static constexpr Reach kReach = Reach::Everywhere;
  /// A list of the two types.
  void apply(const Datum& declaration);

  const Synonym* find(TypeOp op) const { return by_op_.find(op.identity()); }
  /// Those that are distinctive enough to be printed, newest first.
  const List<Synonym>& printed() const { return printed_; }

 private:
  Map<const void*, Synonym> by_op_;
  List<Synonym> printed_;
};

/// What the user means by `name`. An instance does not hide the overloaded name that it shares.
std::optional<Constant> resolve_constant(const Theory& theory, Name name);
/// Whether that is a constructor, or an abbreviation that starts with one.
bool names_constructor(const Theory& theory, Name name);
/// If `constant` is overloaded, or abbreviates something that is: its type for each instance. Otherwise empty.
std::vector<Type> overloaded_types(const Theory& theory, Constant constant);

}  // namespace scholium::syntax
