#include "repl/proof/pattern.hpp"

#include <string>

#include "repl/syntax/inference/sort_constraints.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMostReadings = 256;

class Readings {
 public:
  explicit Readings(const Theory& theory) : overloading_(theory.get<syntax::Overloading>()) {}

  void add(const Term& pattern) {
    checkpoint();
    if (found_.size() == kMostReadings) return;
    const std::optional<Term> generic = first_generic(pattern);
    if (!generic) return found_.push_back(pattern);
    if (const std::optional<Term> meant = overloading_.instance_for(*generic)) {
      return add(beta_normal(replace(pattern, *generic, *meant)));
    }
    if (syntax::has_class(generic->constant())) found_.push_back(pattern);
    for (const Term& instance : overloading_.instances(generic->constant())) {
      Substitution narrowed;
      if (!match_type(generic->type(), loosened(instance.type()), narrowed.types)) continue;
      const auto is_loose = [](const auto& pair) { return is_schematic(pair.first); };
      if (std::ranges::all_of(narrowed.types, is_loose)) add(substitute(narrowed, pattern));
    }
  }

  std::vector<Term> take() && { return std::move(found_); }

 private:
  std::optional<Term> first_generic(const Term& pattern) const {
    std::optional<Term> generic;
    any_subterm(pattern, [&](const Term& part) {
      if (part.is_constant() && !overloading_.instances(part.constant()).empty()) generic = part;
      return generic.has_value();
    });
    return generic;
  }

  Type loosened(Type type) {
    TypeSubstitution renaming;
    for (const Type variable : type_variables(type)) {
      renaming.emplace_back(variable, schematic_type("'i" + std::to_string(++invented_)));
    }
    return substitute(renaming, type);
  }

  const syntax::Overloading& overloading_;
  std::vector<Term> found_;
  std::size_t invented_ = 0;
};

}  // namespace

std::vector<Term> read_pattern(const Scope& scope, const Snippet& text, std::optional<Type> type) {
  return readings_of(
      scope.theory,
      read_term(scope, text, type, {.holes = Holes::Schematic, .schematic_types = true, .keep_overloading = true}));
}

std::vector<Term> readings_of(const Theory& theory, const Term& pattern) {
  Readings readings(theory);
  readings.add(pattern);
  return std::move(readings).take();
}

std::vector<std::pair<Name, Term>> match_pattern(const Scope& scope, const Snippet& text, const Term& term) {
  Scope rebinding = scope;
  rebinding.abbreviations = {};
  for (const Term& pattern : read_pattern(rebinding, text, term.type())) {
    const TermPair pair{pattern, term};
    const std::optional<RuleInstance> instance = unify_rule({}, pattern, {&pair, 1}).next();
    if (!instance) continue;
    std::vector<std::pair<Name, Term>> values;
    for (const Term& variable : schematics_in(pattern)) {
      if (!variable.name().str().starts_with('_')) values.emplace_back(variable.name(), (*instance)(variable));
    }
    return values;
  }
  throw SourceError(text.span(), "this pattern does not match ", term);
}

}  // namespace scholium
