#include "tactics/locales/predicate.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium {

Term conjoined_rules(std::span<const Term> rules) {
  return make_conj(mapped(rules, [](const Term& rule) { return Term(result_of(rule, atomize_conv(rule))); }));
}

PredicateLaws laws_of_predicate(const Thm& definition, std::span<const Term> rules) {
  std::optional<Thm> all;
  for (auto rule = rules.rbegin(); rule != rules.rend(); ++rule) {
    const Thm formula = rewrite_by(Thm::assume(*rule), atomize_conv(*rule));
    all = all ? conj_intro(formula, *all) : formula;
  }
  PredicateLaws laws{discharge(rules, Thm::eq_mp(Thm::sym(definition), all.value_or(truth()))), {}};

  Thm rest = Thm::eq_mp(definition, Thm::assume(lhs(definition)));
  for (const Term& rule : rules) {
    const bool is_last = &rule == &rules.back();
    laws.consequences.push_back(
        Thm::eq_mp(Thm::sym(or_refl(rule, atomize_conv(rule))), is_last ? rest : conj_left(rest)));
    if (!is_last) rest = conj_right(rest);
  }
  return laws;
}

}  // namespace scholium
