#include "tactics/locales/activation.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/type_classes.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// `sublocale l ⊆ l "Suc n"` has no end.
constexpr std::size_t kLongestChainOfLocales = 100;
/// Of type variables that stand in for schematic ones for a moment.
constexpr Serial kFrozenSerial = 3;

struct Registration {
  LocaleInstance instance;
  bool is_local;
};

struct RegistrationTable {
  static constexpr const char* kKey = "interpretations";

  void apply(const Datum& declaration) {
    const Registration added{LocaleInstance::decode(declaration[0]), declaration[1].flag()};
    by_locale.set(added.instance.locale, of(added.instance.locale).prepend(added));
    witnesses = witnesses.prepend_all(added.instance.witnesses);
  }
  List<Registration> of(Name locale) const {
    const List<Registration>* known = by_locale.find(locale);
    return known != nullptr ? *known : List<Registration>();
  }

  Map<Name, List<Registration>> by_locale;
  List<Thm> witnesses;
};

/// Turns what a locale says of its parameters into what it says of the arguments of an instance.
class Instantiation {
 public:
  Instantiation(const Theory& theory, const Locale& locale, LocaleInstance instance)
      : classes_(classes_of(theory)), equations_(instance.equations) {
    const ClassesInForce in_force(classes_);
    freeze(instance);
    arguments_ = locale.substitution(instance);
    for (const Term& obligation : locale.obligations(instance)) witnesses_.push_back(witness_for(obligation, instance));
  }

  Type operator()(Type type) const { return substitute(arguments_.types, type); }
  Term operator()(const Term& term) const {
    const Term instance = beta_normal(substitute(arguments_, term));
    return is_general_ ? lhs(thawed(Thm::refl(instance))) : instance;
  }
  Thm operator()(const Thm& theorem) const {
    // A table may ask for it long after the command that activated the locale.
    const ClassesInForce in_force(classes_);
    Thm instance = instantiate(arguments_, theorem);
    for (const Thm& witness : witnesses_) instance = Thm::cut(witness, instance);
    if (!equations_.empty()) instance = beta_normal(rewrite_by(instance, rewritten(instance.conclusion())));
    return is_general_ ? thawed(instance) : instance;
  }

 private:
  /// The schematic variables of an instance must not be taken for those of the locale's theorems.
  void freeze(LocaleInstance& instance) {
    const Term signature = instance.signature();
    is_general_ = has_schematics(signature);
    Substitution frozen;
    for (const Type type : type_variables(signature, kSchematicTypeBit))
      frozen.types.emplace_back(type, with_serial(type, kFrozenSerial));
    for (const Term& variable : schematics_in(substitute(frozen, signature))) {
      frozen.terms.emplace_back(variable, fresh_local(variable.name(), variable.type()));
      frozen_.insert(frozen.terms.back().second);
    }
    for (Type& type : instance.types) type = substitute(frozen.types, type);
    for (Term& argument : instance.arguments) argument = substitute(frozen, argument);
  }

  Thm thawed(const Thm& theorem) const {
    return export_rule(
        theorem, [&](const Term& variable) { return !frozen_.contains(variable); },
        [](Type variable) { return variable.serial() != kFrozenSerial; });
  }

  static Thm witness_for(const Term& obligation, const LocaleInstance& instance) {
    for (const Thm& witness : instance.witnesses) {
      if (const std::optional<Bindings> found = match(witness.conclusion(), obligation))
        return coerce((*found)(witness), obligation);
    }
    throw ProofError("this interpretation lacks a proof of ", obligation);
  }

  Rewritten rewritten(const Term& term) const {
    return bottom_up(term, [&](const Term& part) -> Rewritten {
      for (const Thm& equation : equations_) {
        if (Rewritten step = rewrite_with(equation, part); step && rhs(*step) != part) return step;
      }
      return std::nullopt;
    });
  }

  Classes classes_;
  std::vector<Thm> equations_;
  bool is_general_ = false;
  std::unordered_set<Term> frozen_;
  Substitution arguments_;
  std::vector<Thm> witnesses_;
};

bool is_own(const Locale& locale, const LocaleInstance& instance) {
  const auto is_assumed = [](const Thm& witness) {
    return std::ranges::count(witness.hypotheses(), witness.conclusion()) != 0;
  };
  return instance.types == locale.supposed.types && instance.arguments == locale.supposed.parameters &&
         instance.equations.empty() && std::ranges::all_of(instance.witnesses, is_assumed);
}

Morphism morphism_of(const Theory& theory, const Locale& locale, const LocaleInstance& instance,
                     std::string_view root) {
  Morphism morphism{.root = std::string(root) + instance.prefix};
  if (is_own(locale, instance)) return morphism;
  morphism.keeps_parameters =
      std::ranges::equal(instance.arguments, locale.supposed.parameters,
                         [](const Term& a, const Term& b) { return a.is_variable() && a.name() == b.name(); });
  const auto shared = std::make_shared<const Instantiation>(theory, locale, instance);
  morphism.type = [shared](Type type) { return (*shared)(type); };
  morphism.term = [shared](const Term& term) { return (*shared)(term); };
  morphism.theorem = [shared](const Thm& theorem) { return (*shared)(theorem); };
  return morphism;
}

/// `dependency`, which is about the parameters of a locale, at `instance` of that.
LocaleInstance composed(const Theory& theory, LocaleInstance instance, const LocaleInstance& dependency) {
  const std::vector<Thm> equations = std::exchange(instance.equations, {});
  const Morphism morphism = morphism_of(theory, locale_named(theory, instance.locale), instance, NamePath::kLocalRoot);
  LocaleInstance both = LocaleInstance::decode(morphism(dependency.encode()));
  both.prefix.insert(0, instance.prefix);
  both.equations.insert(both.equations.end(), equations.begin(), equations.end());
  return both;
}

class Activator {
 public:
  Activator(Theory start, Activation how) : theory(std::move(start)), how_(how) {}

  void activate(const LocaleInstance& instance, std::size_t depth = 0) {
    checkpoint();
    if (depth > kLongestChainOfLocales)
      throw ProofError("the instances of ", without_theory(instance.locale), " lead to ever new ones, without end");
    if (is_active(instance)) return;
    theory = theory.declare<RegistrationTable>(Datum::list({instance.encode(), is_local()}), reach(Reach::Target));
    const Locale locale = locale_named(theory, instance.locale);
    for (const LocaleInstance& dependency : locale.dependencies.oldest_first())
      activate(composed(theory, instance, dependency), depth + 1);
    const Morphism morphism = morphism_for(instance);
    if (is_local()) {
      theory = theory.include(locale.body, morphism);
    } else {
      for (const Theory::Declaration& declaration : locale.body.declarations_after(0)) carry(declaration, morphism);
    }
  }

  Morphism morphism_for(const LocaleInstance& instance) const {
    const bool stays_in_target = is_local() || (how_ == Activation::Lasting && theory.naming().is_local);
    const std::string root = stays_in_target ? std::string(NamePath::kLocalRoot) : theory.with_naming({}).root();
    return morphism_of(theory, locale_named(theory, instance.locale), instance, root);
  }

  void carry(const Theory::Declaration& declaration, const Morphism& morphism) {
    if (declaration.reach == Reach::Notation && !morphism.keeps_parameters) return;
    theory = theory.declare({declaration.table, morphism(declaration.datum), reach(declaration.reach)});
  }

  Theory theory;

 private:
  bool is_local() const { return how_ == Activation::Entering || how_ == Activation::Local; }
  Reach reach(Reach own) const {
    return is_local() ? Reach::Block : how_ == Activation::Global ? Reach::Everywhere : own;
  }

  bool is_active(const LocaleInstance& instance) const {
    const Term signature = instance.signature();
    return std::ranges::any_of(theory.get<RegistrationTable>().of(instance.locale), [&](const Registration& known) {
      const bool counts = how_ == Activation::Local || known.is_local == is_local();
      return counts && match(known.instance.signature(), signature);
    });
  }

  Activation how_;
};

}  // namespace

Theory activate(const Theory& theory, const LocaleInstance& instance, Activation how) {
  Activator activator(theory, how);
  activator.activate(instance);
  return activator.theory;
}

Theory add_sublocale(const Theory& theory, Name locale, const LocaleInstance& dependency) {
  Theory extended = add_dependency(theory, locale, dependency);
  // The local ones come last, so that their names win.
  for (const bool local : {false, true}) {
    for (const Registration& known : theory.get<RegistrationTable>().of(locale).oldest_first()) {
      if (known.is_local != local) continue;
      extended = activate(extended, composed(extended, known.instance, dependency),
                          local ? Activation::Entering : Activation::Global);
    }
  }
  return extended;
}

Theory pass_on(const Theory& theory, const BodyAddition& addition, Pupils pupils) {
  Activator activator(theory, pupils == Pupils::Global ? Activation::Global : Activation::Local);
  for (const auto& [instance, is_local] : theory.get<RegistrationTable>().of(addition.locale).oldest_first()) {
    if (is_local == (pupils == Pupils::Global)) continue;
    if (pupils == Pupils::LocalButOwn && is_own(locale_named(theory, addition.locale), instance)) continue;
    activator.carry(addition.declaration, activator.morphism_for(instance));
  }
  return activator.theory;
}

List<Thm> active_witnesses(const Theory& theory) { return theory.get<RegistrationTable>().witnesses; }

}  // namespace scholium
