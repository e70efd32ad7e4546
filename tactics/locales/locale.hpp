#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tactics/locales/suppositions.hpp"
#include "tactics/theory/name_space.hpp"

// A locale is a list of declarations about some parameters, under a predicate. To use it is to carry these over to an
// instance: a choice of arguments, with a proof of the predicate.

namespace scholium {

struct LocaleInstance {
  Name locale;
  std::string prefix;  ///< Of the paths of its names: "", "abs." or "abs?."
  std::vector<Type> types;
  std::vector<Term> arguments;      ///< Their schematic variables stand for anything.
  std::vector<Thm> witnesses = {};  ///< Of the locale's hypotheses at these arguments.
  std::vector<Thm> equations = {};  ///< By which its theorems are rewritten.

  /// The types and the arguments as one term, so that a morphism renames their variables alike.
  Term signature() const;
  /// With each variable that is not fixed made schematic.
  LocaleInstance generalized() const;
  Datum encode() const;
  static LocaleInstance decode(const Datum& datum);
};

struct Locale {
  /// The locale as its own context has it.
  LocaleInstance own_instance() const;
  /// Puts the types and arguments of `instance` for the locale's own.
  Substitution substitution(const LocaleInstance& instance) const;
  /// What must be proved of `instance`.
  std::vector<Term> obligations(const LocaleInstance& instance) const;

  Name name;  ///< In full.
  /// The only assumption is the predicate, if anything is assumed here or in a parent.
  Suppositions supposed;
  /// For each parameter, a list of at most one declaration of its notation: the table and the datum.
  std::vector<Datum> notation;
  /// Its parents, and then what `sublocale` has added; newest first.
  List<LocaleInstance> dependencies = {};
  Theory body = Theory::begin("local", {});
};

struct LocaleNames {
  static constexpr const char* kKey = "locale_names";
  void apply(const Datum& declaration) { names.apply(declaration, &Datum::name); }
  NameSpace<Name> names;  ///< The value is the locale's full name.
};

/// By the name that a user would write.
const Locale* find_locale(const Theory& theory, Name name);
/// By its full name, which the theory must have.
const Locale& locale_named(const Theory& theory, Name full_name);

/// Adds `locale`, with no dependencies and an empty body.
[[nodiscard]] Theory add_locale(const Theory& theory, const Locale& locale);
[[nodiscard]] Theory add_dependency(const Theory& theory, Name locale, const LocaleInstance& dependency);
[[nodiscard]] Theory add_to_body(const Theory& theory, Name locale, const Theory::Declaration& declaration);

struct BodyAddition {
  Name locale;
  Theory::Declaration declaration;
};
/// What `add_to_body` was given, if it made `declaration`.
std::optional<BodyAddition> body_addition(const Theory::Declaration& declaration);

}  // namespace scholium
