#include "tactics/locales/define_locale.hpp"

#include <algorithm>

#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/locales/activation.hpp"
#include "tactics/locales/predicate.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

struct PredicateTable {
  static constexpr const char* kKey = "locale_predicates";
  static constexpr Reach kReach = Reach::Everywhere;
  struct Entry {
    Thm introduction;
    bool is_of_assumptions;
  };

  void apply(const Datum& declaration) {
    const Thm& introduction = declaration[0].thm();
    by_constant.set(head_of(conclusion_of(introduction.conclusion())).constant().identity(),
                    {introduction, declaration[1].flag()});
  }

  Map<const void*, Entry> by_constant;
};

void add_once(std::vector<Term>& terms, const Term& term) {
  if (std::ranges::count(terms, term) == 0) terms.push_back(term);
}

class LocaleDefinition {
 public:
  LocaleDefinition(Theory theory, const LocaleSpecification& specification)
      : theory_(std::move(theory)), specification_(specification), supposed_(specification.supposed) {
    supposed_.assumptions.clear();
    supposed_.definitions.clear();
    for (const LocaleInstance& parent : specification.parents) {
      const Locale& locale = locale_named(theory_, parent.locale);
      const std::vector<Term> asked = locale.obligations(parent);
      for (std::size_t i = 0; i < asked.size(); ++i) {
        const bool defines = i >= locale.supposed.assumptions.size() && is_fixed(asked[i].left());
        add_once(defines ? supposed_.definitions : inherited_, asked[i]);
      }
    }
    for (const Term& definition : specification.supposed.definitions) supposed_.definitions.push_back(definition);
  }

  DefinedLocale run() && {
    const std::string name = specification_.name.str();
    std::vector<Thm> own;
    if (!specification_.supposed.assumptions.empty())
      own = define_predicate(inherited_.empty() ? name : name + "_axioms", specification_.supposed.assumptions, true);
    std::vector<Thm> known = mapped(supposed_.definitions, Thm::assume);
    if (!inherited_.empty()) {
      const std::vector<Thm> parts = define_predicate(name, joined(inherited_, supposed_.assumptions), false);
      for (Thm& theorem : own) theorem = Thm::cut(parts.back(), theorem);
      known = joined(known, parts);
      const Morphism outwards = supposed_.outwards({}, Suppositions::Premises::All);
      theory_ = add_facts(theory_, name + ".axioms",
                          mapped(parts, [&](const Thm& part) { return Fact(outwards(part).thm()); }));
    }
    const Name full_name = theory_.qualify(name);
    theory_ = add_locale(theory_, {full_name, supposed_, specification_.notation});
    for (LocaleInstance parent : specification_.parents) {
      for (const Term& asked : locale_named(theory_, parent.locale).obligations(parent))
        parent.witnesses.push_back(*std::ranges::find(known, asked, &Thm::conclusion));
      theory_ = add_dependency(theory_, full_name, parent);
    }
    return {theory_, own};
  }

 private:
  /// Makes the predicate the locale's one assumption, and derives `rules` from it.
  std::vector<Thm> define_predicate(const std::string& name, const std::vector<Term>& rules, bool is_of_assumptions) {
    const std::vector<Term> plain =
        mapped(rules, [&](const Term& rule) { return without_defined(supposed_.definitions, rule); });
    const Defined defined = define_constant_over(theory_, name, supposed_.parameters, conjoined_rules(plain));
    PredicateLaws laws = laws_of_predicate(defined.definition, plain);
    const Morphism outwards = supposed_.outwards({}, Suppositions::Premises::Used);
    const Thm introduction = outwards(laws.introduction).thm();
    theory_ = add_fact(defined.theory, name + "_def", outwards(defined.definition).thm());
    theory_ = add_fact(theory_, name + ".intro", introduction);
    theory_ = theory_.declare<PredicateTable>(Datum::list({introduction, is_of_assumptions}));
    supposed_.assumptions = {defined.constant};
    for (std::size_t i = 0; i < rules.size(); ++i)
      laws.consequences[i] = with_defined(supposed_.definitions, rules[i], laws.consequences[i]);
    return laws.consequences;
  }

  Theory theory_;
  const LocaleSpecification& specification_;
  Suppositions supposed_;
  std::vector<Term> inherited_;  ///< What the parents ask.
};

}  // namespace

Term without_defined(std::span<const Term> definitions, Term formula) {
  for (auto each = definitions.rbegin(); each != definitions.rend(); ++each)
    formula = beta_apply(Term::lambda(each->left(), formula), each->right());
  return formula;
}

Thm with_defined(std::span<const Term> definitions, const Term& formula, const Thm& theorem) {
  if (definitions.empty()) return theorem;
  const Term& last = definitions.back();
  const Thm unfolded =
      with_defined(definitions.first(definitions.size() - 1), without_defined({&last, 1}, formula), theorem);
  if (!formula.mentions(last.left())) return unfolded;
  const Thm folding = cong_argument(Term::lambda(last.left(), formula), Thm::sym(Thm::assume(last)));
  return coerce(Thm::eq_mp(folding, coerce(unfolded, lhs(folding))), formula);
}

DefinedLocale define_locale(const Theory& theory, const LocaleSpecification& specification) {
  return LocaleDefinition(theory, specification).run();
}

Tactic unfold_locale(const Theory& theory, Unfolding how) {
  return repeat_all_new([theory, how](const State& state) -> Seq<State> {
    const Term head = state.is_finished() ? true_term() : head_of(state.goal().conclusion);
    const auto* entry =
        head.is_constant() ? theory.get<PredicateTable>().by_constant.find(head.constant().identity()) : nullptr;
    if (entry == nullptr) return {};
    const List<Thm> witnesses = active_witnesses(theory);
    std::vector<Thm> rules(witnesses.begin(), witnesses.end());
    if (how == Unfolding::ToAssumptions || !entry->is_of_assumptions) rules.push_back(entry->introduction);
    return rule(std::move(rules))(state);
  });
}

}  // namespace scholium
