#include "tactics/locales/locale.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/naming.hpp"

namespace scholium {
namespace {

enum class LocaleChange : std::uint8_t { New, Dependency, Body };

Theory::Declaration decode_declaration(const Datum& change) {
  return {change[2].name(), change[3], static_cast<Reach>(change[4].number())};
}

struct LocaleTable {
  static constexpr const char* kKey = "locales";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& change) {
    const Name name = change[1].name();
    const auto kind = static_cast<LocaleChange>(change[0].number());
    if (kind == LocaleChange::New) {
      const Suppositions supposed{change[2].map(&Datum::term), change[3].map(&Datum::type), change[4].map(&Datum::term),
                                  change[5].map(&Datum::term)};
      return by_name.set(name, {name, supposed, change[6].map(std::identity{})});
    }
    Locale locale = *by_name.find(name);
    if (kind == LocaleChange::Body) {
      locale.body = locale.body.declare(decode_declaration(change));
    } else {
      locale.dependencies = locale.dependencies.prepend(LocaleInstance::decode(change[2]));
    }
    by_name.set(name, std::move(locale));
  }

  Map<Name, Locale> by_name;
};

/// Sets the types and the arguments from a `signature` with so many types.
void read_signature(LocaleInstance& instance, const Term& signature, std::size_t type_count) {
  instance.types.clear();
  instance.arguments.clear();
  for (const Term* rest = &signature; is_conj(*rest); rest = &rest->right()) {
    const Term& part = rest->left().left();
    instance.types.size() < type_count ? instance.types.push_back(part.type().arguments().front())
                                       : instance.arguments.push_back(part);
  }
}

}  // namespace

Term LocaleInstance::signature() const {
  std::vector<Term> parts = joined(mapped(types, type_term), arguments);
  for (Term& part : parts) part = Term::equation(part, part);
  parts.push_back(true_term());
  return make_conj(parts);
}

LocaleInstance LocaleInstance::generalized() const {
  LocaleInstance general = *this;
  read_signature(general, lhs(export_rule(Thm::refl(signature()))), types.size());
  for (Thm& witness : general.witnesses) witness = export_rule(witness);
  return general;
}

Datum LocaleInstance::encode() const {
  return Datum::list({locale, prefix, signature(), types.size(), Datum::list_of(witnesses), Datum::list_of(equations)});
}

LocaleInstance LocaleInstance::decode(const Datum& datum) {
  LocaleInstance instance{datum[0].name(),           datum[1].name().str(),    {}, {},
                          datum[4].map(&Datum::thm), datum[5].map(&Datum::thm)};
  read_signature(instance, datum[2].term(), datum[3].count());
  return instance;
}

LocaleInstance Locale::own_instance() const {
  return {name, "", supposed.types, supposed.parameters, mapped(supposed.hypotheses(), Thm::assume)};
}

Substitution Locale::substitution(const LocaleInstance& instance) const {
  Substitution made;
  for (std::size_t i = 0; i < supposed.types.size(); ++i) made.types.emplace_back(supposed.types[i], instance.types[i]);
  for (std::size_t i = 0; i < supposed.parameters.size(); ++i) {
    const Term& argument = instance.arguments[i];
    made.terms.emplace_back(Term::variable(supposed.parameters[i].name(), argument.type(), kFixedSerial), argument);
  }
  return made;
}

std::vector<Term> Locale::obligations(const LocaleInstance& instance) const {
  const Substitution arguments = substitution(instance);
  return mapped(supposed.hypotheses(), [&](const Term& each) { return beta_normal(substitute(arguments, each)); });
}

const Locale& locale_named(const Theory& theory, Name full_name) {
  if (const Locale* locale = theory.get<LocaleTable>().by_name.find(full_name)) return *locale;
  throw ProofError("this theory lacks the locale ", full_name);
}

const Locale* find_locale(const Theory& theory, Name name) {
  const auto* entry = theory.get<LocaleNames>().names.find(name);
  return entry != nullptr ? &locale_named(theory, entry->value) : nullptr;
}

Theory add_locale(const Theory& theory, const Locale& locale) {
  const auto& [parameters, types, assumptions, definitions] = locale.supposed;
  const Theory named =
      add_global_name(theory, LocaleNames::kKey, without_theory(locale.name).str(), locale.name, locale.name);
  return named.declare<LocaleTable>(
      Datum::list({LocaleChange::New, locale.name, Datum::list_of(parameters), Datum::list_of(types),
                   Datum::list_of(assumptions), Datum::list_of(definitions), Datum::list(locale.notation)}));
}

Theory add_dependency(const Theory& theory, Name locale, const LocaleInstance& dependency) {
  return theory.declare<LocaleTable>(Datum::list({LocaleChange::Dependency, locale, dependency.encode()}));
}

Theory add_to_body(const Theory& theory, Name locale, const Theory::Declaration& declaration) {
  return theory.declare<LocaleTable>(
      Datum::list({LocaleChange::Body, locale, declaration.table, declaration.datum, declaration.reach}));
}

std::optional<BodyAddition> body_addition(const Theory::Declaration& declaration) {
  const Datum& change = declaration.datum;
  if (declaration.table != LocaleTable::kKey || static_cast<LocaleChange>(change[0].number()) != LocaleChange::Body)
    return std::nullopt;
  return BodyAddition{change[1].name(), decode_declaration(change)};
}

}  // namespace scholium
