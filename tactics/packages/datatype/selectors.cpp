#include "tactics/packages/datatype/selectors.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/freeness.hpp"
#include "tactics/packages/datatype/primrec.hpp"
#include "tactics/packages/datatype/relator_rules.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

bool is_given(Name name) { return !name.str().empty(); }

bool asks_for_selectors(const DatatypeSpec& spec) {
  return spec.with_selectors || std::ranges::any_of(spec.constructors, [](const ConstructorSpec& constructor) {
           return is_given(constructor.discriminator) ||
                  std::ranges::any_of(constructor.arguments, is_given, &ArgumentSpec::selector);
         });
}

/// The arguments that one selector takes out, each of another constructor.
struct Selector {
  Name name;
  std::vector<std::pair<const Variant*, std::size_t>> places;
};

std::vector<Selector> gather_selectors(const Member& member, const DatatypeSpec& spec) {
  std::vector<Selector> selectors;
  for (const Variant& variant : member.variants) {
    const ConstructorSpec& constructor = spec.constructors[variant.position];
    for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
      const Name given = constructor.arguments[i].selector;
      const Name name =
          is_given(given) ? given : Name(numbered("un_" + constructor.name.str(), i, variant.arguments.size()));
      const auto known = std::ranges::find(selectors, name, &Selector::name);
      if (known == selectors.end()) {
        selectors.push_back({name, {{&variant, i}}});
        continue;
      }
      const auto [other, place] = known->places.back();
      if (other == &variant) throw ProofError("two arguments of ", constructor.name, " have the selector ", name);
      if (other->arguments[place].type() != variant.arguments[i].type()) {
        throw ProofError("the selector ", name, " cannot have both the result type ", other->arguments[place].type(),
                         " and ", variant.arguments[i].type());
      }
      known->places.emplace_back(&variant, i);
    }
  }
  return selectors;
}

class Selectors {
 public:
  Selectors(Theory theory, const Member& member, const DatatypeSpec& spec)
      : theory_(std::move(theory)),
        member_(member),
        spec_(spec),
        exhaust_(find_datatype(theory_, member.type)->exhaust),
        selections_(
            mapped(member.variants, [](const Variant& variant) { return mapped(variant.arguments, Thm::refl); })),
        tests_(member.variants.size()) {}

  Theory define() {
    std::vector<Thm> selecting, testing, collapsing;
    for (const Selector& selector : gather_selectors(member_, spec_))
      selecting = joined(selecting, define_selector(selector));
    for (const Variant& variant : member_.variants) {
      if (has_discriminator(variant)) testing = joined(testing, define_discriminator(variant));
    }
    for (const Variant& variant : member_.variants) {
      const bool is_plain_equation = variant.arguments.empty() && !tests_[variant.position];
      if (!is_plain_equation) collapsing.push_back(collapse(variant));
    }
    note("sel", selecting, RuleRole::Simp);
    note("disc", testing, RuleRole::Simp);
    note("collapse", collapsing, RuleRole::Simp);
    note("case_eq_if", {case_by_selectors()}, RuleRole::None);
    if (member_.variants.size() == 1) note("expand", {equality_by_selectors()}, RuleRole::None);
    if (find_relator(theory_, member_.type.op()) != nullptr) note("rel_sel", {relation_by_selectors()}, RuleRole::None);
    const Fact exhaust =
        with_case_names(export_rule(exhaust_by_selectors()), mapped(spec_.constructors, &ConstructorSpec::name));
    return add_fact(theory_, qualified("exhaust_sel"), exhaust);
  }

 private:
  std::string qualified(const std::string& name) const { return spec_.name.str() + "." + name; }
  void note(const char* name, const std::vector<Thm>& theorems, RuleRole role) {
    theory_ =
        note_rules(theory_, qualified(name), mapped(theorems, [](const Thm& th) { return export_rule(th); }), role);
  }

  /// The equations `constant value = result` for the given pairs.
  std::vector<Thm> define_by_cases(Name name, std::span<const std::pair<Term, Term>> graph) {
    const PrimrecFunction function{fresh_local(name, Type::function(member_.type, graph.front().second.type())),
                                   qualified(name.str())};
    Primrec defined = define_primrec(theory_, {&function, 1}, mapped(graph, [&](const auto& point) {
                                       return Term::equation(function.variable(point.first), point.second);
                                     }));
    theory_ = std::move(defined.theory);
    return std::move(defined.equations);
  }

  std::vector<Thm> define_selector(const Selector& selector) {
    std::vector<Thm> equations =
        define_by_cases(selector.name, mapped(selector.places, [](const auto& place) {
                          return std::pair(place.first->value, place.first->arguments[place.second]);
                        }));
    for (std::size_t i = 0; i < equations.size(); ++i) {
      selections_[selector.places[i].first->position][selector.places[i].second] = equations[i];
    }
    return equations;
  }

  /// `x = C` does for a constructor without arguments, and of two constructors one test is enough.
  bool has_discriminator(const Variant& variant) const {
    if (is_given(spec_.constructors[variant.position].discriminator)) return true;
    if (variant.arguments.empty() || member_.variants.size() == 1) return false;
    if (member_.variants.size() > 2) return true;
    return variant.position == 0 && !is_given(spec_.constructors.back().discriminator) &&
           !member_.variants.back().arguments.empty();
  }

  std::vector<Thm> define_discriminator(const Variant& variant) {
    const ConstructorSpec& constructor = spec_.constructors[variant.position];
    const Name name =
        is_given(constructor.discriminator) ? constructor.discriminator : Name("is_" + constructor.name.str());
    std::vector<Thm> outcomes =
        define_by_cases(name, mapped(member_.variants, [&](const Variant& other) {
                          return std::pair(other.value, &other == &variant ? true_term() : false_term());
                        }));
    for (Thm& outcome : outcomes)
      outcome = rhs(outcome) == true_term() ? eq_true_elim(outcome) : eq_false_elim(outcome);
    tests_[variant.position] = outcomes;
    theory_ = note_rule(theory_, name.str() + "_def", export_rule(characterisation(variant)));
    return outcomes;
  }

  Term discriminator(const Variant& variant) const {
    return (*tests_[variant.position])[variant.position].conclusion().function();
  }

  /// ⊢ is_C x = (∃xs. x = C xs)
  Thm characterisation(const Variant& variant) const {
    const Term test = discriminator(variant);
    const Term is_variant = Term::equation(member_.value, variant.value);
    const Term some_variant = make_ex(variant.arguments, is_variant);
    const Thm forwards = by_cases(some_variant, [&](const Variant& other, const Thm& equation) {
      if (&other == &variant) return ex_intro_all(variant.arguments, equation);
      const Thm passes = Thm::eq_mp(cong_argument(test, equation), Thm::assume(test(member_.value)));
      return false_elim(not_elim((*tests_[variant.position])[other.position], passes), some_variant);
    });
    const Thm backwards = Thm::eq_mp(Thm::sym(cong_argument(test, Thm::assume(is_variant))),
                                     (*tests_[variant.position])[variant.position]);
    return iff_intro(forwards, ex_elim_all(variant.arguments, is_variant, backwards));
  }

  Thm by_cases(const Term& goal, const std::function<Thm(const Variant&, const Thm&)>& prove) const {
    return prove_by_cases(exhaust_, member_, member_.value, goal, prove);
  }

  /// C (sel₁ x) … (selₙ x)
  Term rebuilt(const Variant& variant) const {
    return apply_all(variant.constructor, mapped(selections_[variant.position], [&](const Thm& selection) {
                       return lhs(selection).function()(member_.value);
                     }));
  }

  /// From ⊢ x = C xs, ⊢ x = C (sel₁ x) … (selₙ x).
  Thm rebuild(const Variant& variant, const Thm& equation) const {
    const std::vector<Thm> selected = mapped(selections_[variant.position], [&](const Thm& selection) {
      return Thm::trans(cong_argument(lhs(selection).function(), equation), selection);
    });
    return Thm::trans(equation, Thm::sym(congruent(variant.constructor, selected)));
  }

  /// What says that x is made by the constructor of `variant`, one of several.
  Term condition(const Variant& variant) const {
    if (tests_[variant.position]) return discriminator(variant)(member_.value);
    if (variant.arguments.empty()) return Term::equation(member_.value, variant.value);
    return make_not(condition(member_.variants[1 - variant.position]));
  }

  /// ⊢ False, from the condition of `variant` and `equation`, which says that x is `other`.
  Thm contradiction(const Variant& variant, const Variant& other, const Thm& equation) const {
    const Thm assumed = Thm::assume(condition(variant));
    if (const auto& outcomes = tests_[variant.position]) {
      return not_elim((*outcomes)[other.position],
                      Thm::eq_mp(cong_argument(discriminator(variant), equation), assumed));
    }
    const auto& outcomes = tests_[other.position];
    if (!outcomes) return not_elim(assumed, equation);
    return not_elim(assumed,
                    Thm::eq_mp(Thm::sym(cong_argument(discriminator(other), equation)), (*outcomes)[other.position]));
  }

  /// ⊢ is_C x ⟹ C (sel₁ x) … (selₙ x) = x
  Thm collapse(const Variant& variant) const {
    const Term goal = Term::equation(member_.value, rebuilt(variant));
    Thm proved = by_cases(goal, [&](const Variant& other, const Thm& equation) {
      return &other == &variant ? rebuild(variant, equation)
                                : false_elim(contradiction(variant, other, equation), goal);
    });
    if (!variant.arguments.empty()) proved = Thm::sym(proved);
    return member_.variants.size() == 1 ? proved : discharge(condition(variant), proved);
  }

  Simpset evaluating(std::initializer_list<const char*> names) const {
    Simpset simpset = simpset_only(theory_, library_facts(theory_, "simp_thms"));
    for (const char* laws : names) simpset.add(find_facts(theory_, qualified(laws)).value_or(Facts()));
    return simpset;
  }

  Thm relation_by_selectors() const {
    std::vector<Term> tests, values;
    for (const Variant& variant : member_.variants) {
      if (member_.variants.size() > 1) tests.push_back(condition(variant));
      values.push_back(rebuilt(variant));
    }
    return relator_by_selectors(theory_, member_, tests, values,
                                evaluating({"sel", "disc", "distinct", "rel_inject", "rel_distinct"}));
  }

  /// ⊢ case_t f g x = (if is_C x then f (sel₁ x) … else g …)
  Thm case_by_selectors() const {
    const Datatype& datatype = *find_datatype(theory_, member_.type);
    const CaseAnalysis analysis = CaseAnalysis::of(datatype, member_);
    const auto branch = [&](const Variant& variant) {
      return apply_all(analysis.branches[variant.position], spine_of(rebuilt(variant)).arguments);
    };
    Term tests = branch(member_.variants.back());
    for (auto variant = member_.variants.rbegin() + 1; variant != member_.variants.rend(); ++variant) {
      tests = call(library_constant(theory_, "If"), {condition(*variant), branch(*variant), tests});
    }
    const Term goal = Term::equation(analysis.function(member_.value), tests);
    Simpset simpset = evaluating({"sel", "disc", "distinct", "case"});
    for (const char* law : {"if_True", "if_False"}) simpset.add(library_theorem(theory_, law));
    return by_cases(goal, [&](const Variant&, const Thm& equation) {
      return prove_by_simp(simpset, goal, {&equation, 1}).value();
    });
  }

  /// ⊢ sel₁ x = sel₁ y ∧ … ⟹ x = y, where there is one constructor.
  Thm equality_by_selectors() const {
    const Variant& variant = member_.variants.front();
    const Substitution to_other{.terms = {{member_.value, fresh_local("y", member_.type)}}};
    const std::vector<Term> parts = spine_of(rebuilt(variant)).arguments;
    const Term agree = conj_intro(assume_all(equate(parts, substitute_all(to_other, parts)))).conclusion();
    const std::vector<Thm> equal = parts.empty() ? std::vector<Thm>() : conj_parts(Thm::assume(agree), parts.size());
    const Thm expansion = parts.empty() ? collapse(variant) : Thm::sym(collapse(variant));
    return discharge(agree, calculate({expansion, congruent(variant.constructor, equal),
                                       Thm::sym(instantiate(to_other, expansion))}));
  }

  Thm exhaust_by_selectors() const {
    const Term goal = fresh_local("P", Type::boolean());
    const std::vector<Term> premises = mapped(member_.variants, [&](const Variant& variant) {
      return make_rule_imp(Term::equation(member_.value, rebuilt(variant)), goal);
    });
    return discharge(premises, by_cases(goal, [&](const Variant& variant, const Thm& equation) {
                       return modus_ponens(Thm::assume(premises[variant.position]), rebuild(variant, equation));
                     }));
  }

  Theory theory_;
  const Member& member_;
  const DatatypeSpec& spec_;
  const Thm exhaust_;
  std::vector<std::vector<Thm>> selections_;  ///< ⊢ sel (C xs) = x, by variant and argument.
  /// For each variant that has a discriminator, whether it holds of each variant.
  std::vector<std::optional<std::vector<Thm>>> tests_;
};

}  // namespace

Theory define_selectors(const Theory& theory, const Member& member, const DatatypeSpec& spec) {
  return asks_for_selectors(spec) ? Selectors(theory, member, spec).define() : theory;
}

}  // namespace scholium
