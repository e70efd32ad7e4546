#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "repl/source/source.hpp"
#include "tactics/goals/goal.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// What a name in the source turned out to mean, for editors and HTML pages.
struct NameUse {
  enum class Kind : std::uint8_t { Constant, Free, Bound, Schematic, TypeOperator, TypeVariable };
  Span span;
  Kind kind;
  Name name;  ///< The full name of a constant or a type operator.
  Type type;
};

/// A place that was read in a way that its author may not expect.
struct Caveat {
  Span span;
  std::string text;
};

/// Of a type variable that stands for a `_` in a declared type, which inference is to fill.
constexpr Serial kLeftOpenSerial = 7;
inline bool is_left_open(Type variable) { return variable.serial() == kLeftOpenSerial; }
bool has_part_left_open(Type type);

/// What names mean where a term is read or printed. It is cheap to copy.
struct Scope {
  Scope(Theory background) : theory(std::move(background)) {}

  Theory theory;
  /// Fixed variables and goal parameters by the name that the user writes. They shadow constants.
  Map<Name, Term> variables;
  /// Variables that are fixed but have no type yet: reading one gives a variable with this serial. Whoever
  /// keeps the term should then `fix` that variable.
  Map<Name, Serial> untyped_variables;
  /// The declared types of some of those, with parts left open.
  Map<Name, Type> partial_types;
  /// By name with its quote. Type variables that inference makes up avoid these.
  Map<Name, Type> type_variables;
  /// What `?name` stands for, without the `?`: "thesis", "case", an unknown of the goal, or "…" for the dots.
  Map<Name, Term> abbreviations;
  /// Reading adds to each of these that is set.
  std::vector<NameUse>* uses = nullptr;
  std::vector<Caveat>* caveats = nullptr;

  /// Makes `name` stand for `variable`, and fixes the type variables in its type.
  void fix(Name name, const Term& variable);
  void fix(const Term& variable) { fix(variable.name(), variable); }
  /// Fixes the plain type variables of `type`, so that a later type need not repeat their sorts.
  void fix_types_in(Type type);
  /// Fixes the type variables and plain variables of `term` that are new here.
  void fix_all_in(const Term& term);
};

/// Keeps apart the unknowns of terms that are shown together: the first met has its own name, the next a number too.
class UnknownNames {
 public:
  /// Lets `scope` know the unknowns of `term`.
  void add_to(Scope& scope, const Term& term);

 private:
  std::unordered_map<Term, Name> names_;
  std::unordered_set<Name> given_;
  std::unordered_map<Name, std::size_t> counts_;
};

/// The names under which the parameters of `goal` are shown, in order: distinct from each other and from its
/// other variables and constants.
std::vector<Name> parameter_names(const Scope& scope, const Goal& goal);
/// `scope` with the variables of `goal` as it is shown: parameters, plain variables and unknowns.
Scope scope_of_goal(const Scope& scope, const Goal& goal);
Scope scope_of_goal(const Scope& scope, const Goal& goal, UnknownNames& unknowns);

}  // namespace scholium
