#include "tactics/packages/datatype/relator_induction.hpp"

#include <optional>
#include <span>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/family_rewriter.hpp"
#include "tactics/packages/datatype/relator_rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Proves `goal` from `given` by the first of `rules` that leads from the one to the other. Its further premises are
/// about the parts of the values, and are proved likewise.
Thm carry_over(const Term& goal, std::span<const Thm> given, std::span<const Thm> rules) {
  if (convertible(given.front().conclusion(), goal)) return given.front();
  for (const Thm& rule : rules) {
    const std::vector<Term> premises = premises_of(rule.conclusion());
    Bindings bindings;
    bool fits = premises.size() >= given.size() && match(conclusion_of(rule.conclusion()), goal, bindings);
    for (std::size_t i = 0; fits && i < given.size(); ++i) fits = match(premises[i], given[i].conclusion(), bindings);
    if (!fits) continue;
    Thm proved = modus_ponens(bindings(rule), given);
    while (is_rule_imp(proved.conclusion())) {
      const OpenRule part = open_rule(proved.conclusion().left());
      const Thm carried = carry_over(part.conclusion, assume_all(part.premises), rules);
      proved = modus_ponens(proved, generalize(part.parameters, discharge(part.premises, carried)));
    }
    return proved;
  }
  throw UnprovedLaw(goal);
}

/// One induction over the left of two related values.
class Weakener {
 public:
  Weakener(const Theory& theory, const FreeFamily& family, std::size_t count, Weakening kind)
      : theory_(theory),
        family_(family),
        own_(std::span(family.members).first(count)),
        kind_(kind),
        relations_(own_.front().type, find_relator(theory, own_.front().type.op())->live),
        left_(predicate_variables("P", relations_.sources)),
        right_(predicate_variables("Q", relations_.targets)),
        rules_(library_theorems_if_any(theory, "basic_weakenings")) {
    for (const TypeOp op : operators_within(family.members)) {
      const Relator* held = find_relator(theory, op);
      if (held != nullptr && !held->weakenings.empty())
        rules_.push_back(held->weakenings[static_cast<std::size_t>(kind)]);
    }
  }

  std::vector<Thm> weakenings() {
    wanted_ = kind_ == Weakening::Flipped ? relation_variables("S", relations_.targets, relations_.sources)
                                          : relation_variables("S", relations_.sources, relations_.targets);
    std::vector<Term> leaves;
    for (const Type parameter : relations_.sources) {
      const Term a = fresh_local("a", parameter), b = relations_.other_value(parameter);
      leaves.push_back(make_rule(std::vector{a, b}, premises(a, b), conclusion(a, b)));
      rules_.push_back(as_rule(Thm::assume(leaves.back())));
    }
    return mapped(prove(), [&](const Proved& proved) { return proved.rule(leaves); });
  }

  RelatorInduction induction() {
    const std::vector<Type> lefts = mapped(own_, &Member::type);
    const std::vector<Type> rights = mapped(lefts, [&](Type type) { return substitute(relations_.to_targets, type); });
    wanted_ = joined(relations_.variables, relation_variables("Q", lefts, rights));
    std::vector<Term> all_cases;
    for (const Member& member : own_) {
      cases_.push_back(mapped(member.variants, [&](const Variant& variant) {
        const Term other = relations_.counterpart(variant);
        return make_rule(joined(variant.arguments, spine_of(other).arguments),
                         related_arguments(theory_, variant.value, other, wanted_), conclusion(variant.value, other));
      }));
      all_cases = joined(all_cases, cases_.back());
    }
    const std::vector<Proved> all = prove();
    const Thm joint = conj_intro(mapped(all, [](const Proved& one) { return imp_intro(one.given.front(), one.thm); }));
    return {mapped(all, [&](const Proved& one) { return one.rule(all_cases); }),
            export_rule(discharge(all_cases, joint))};
  }

 private:
  struct Proved {
    Thm rule(const std::vector<Term>& further) const { return export_rule(discharge(joined(given, further), thm)); }

    std::vector<Term> given;  ///< What `thm` assumes of the two values.
    Thm thm;
  };

  std::vector<Term> premises(const Term& x, const Term& y) const {
    const Term related = lift_relation(theory_, x.type(), relations_.variables)(x)(y);
    if (kind_ != Weakening::Within) return {related};
    return {related, lift_predicate(theory_, x.type(), left_)(x), lift_predicate(theory_, y.type(), right_)(y)};
  }

  Term conclusion(const Term& x, const Term& y) const {
    return kind_ == Weakening::Flipped ? lift_relation(theory_, y.type(), wanted_)(y)(x)
                                       : lift_relation(theory_, x.type(), wanted_)(x)(y);
  }

  std::vector<Proved> prove() const {
    const std::vector<Term> predicates = mapped(family_.members, [&](const Member& member) {
      const Term y = relations_.other_value(member.type);
      return Term::lambda(member.value, make_rule({&y, 1}, premises(member.value, y), conclusion(member.value, y)));
    });
    const std::vector<Thm> general = prove_by_induction(family_, predicates, std::bind_front(&Weakener::step, this));
    std::vector<Proved> proved;
    for (const Member& member : own_) {
      const std::size_t i = proved.size();
      const Term x = fresh_local(numbered("x", i, own_.size()), member.type);
      const Term y = fresh_local(numbered("y", i, own_.size()), substitute(relations_.to_targets, member.type));
      const std::vector<Term> given = premises(x, y);
      const Thm instance = specialize(generalize(member.value, general[i]), std::vector{x, y});
      proved.push_back({given, modus_ponens(instance, assume_all(given))});
    }
    return proved;
  }

  Thm step(const Variant& variant, const Hypotheses& hypotheses) const {
    std::vector<Thm> rules;
    for (const std::optional<Thm>& hypothesis : hypotheses) {
      if (hypothesis) rules.push_back(as_rule(*hypothesis));
    }
    rules = joined(rules, rules_);
    const Term y = relations_.other_value(variant.value.type());
    const std::vector<Term> assumed = premises(variant.value, y);
    const auto conclude = [&](const Thm& is_variant, const std::vector<Thm>& related) {
      std::vector<std::vector<Thm>> given = mapped(related, [](const Thm& part) { return std::vector{part}; });
      if (kind_ == Weakening::Within) {
        const Thm of_right = Thm::eq_mp(cong_argument(assumed[2].function(), is_variant), Thm::assume(assumed[2]));
        for (const Thm& holds : {Thm::assume(assumed[1]), of_right}) {
          const std::vector<Thm> parts = invert_predicator(theory_, holds);
          for (std::size_t i = 0; i < given.size(); ++i) given[i].push_back(parts[i]);
        }
      }
      const Thm proved = at_variant(variant, rhs(is_variant), [&](std::size_t i, const Term& condition) {
        return carry_over(condition, given[i], rules);
      });
      const Thm back = beta_normal(cong_argument(Term::lambda(y, conclusion(variant.value, y)), Thm::sym(is_variant)));
      return Thm::eq_mp(back, coerce(proved, lhs(back)));
    };
    return generalize(y, discharge(assumed, invert_relator(theory_, Thm::assume(assumed.front()), conclude)));
  }

  /// The conclusion for `C xs` and `other`, which is `C ys`.
  Thm at_variant(const Variant& variant, const Term& other,
                 const std::function<Thm(std::size_t, const Term&)>& prove_part) const {
    if (variant.member >= cases_.size())
      return introduce_relator(theory_, conclusion(variant.value, other), prove_part);
    Thm proved = specialize(Thm::assume(cases_[variant.member][variant.position]),
                            joined(variant.arguments, spine_of(other).arguments));
    for (std::size_t i = 0; i < variant.arguments.size(); ++i)
      proved = modus_ponens(proved, prove_part(i, proved.conclusion().left()));
    return proved;
  }

  const Theory& theory_;
  const FreeFamily& family_;
  const std::span<const Member> own_;
  const Weakening kind_;
  const Relations relations_;
  const std::vector<Term> left_, right_;  ///< The P and the Q of `Weakening::Within`.
  std::vector<Thm> rules_;
  std::vector<Term> wanted_;              ///< What the conclusion is lifted from.
  std::vector<std::vector<Term>> cases_;  ///< Of an induction rule, by member and variant.
};

}  // namespace

std::vector<std::vector<Thm>> weakening_rules(const Theory& theory, const FreeFamily& family, std::size_t count) {
  std::vector<std::vector<Thm>> rules(count);
  for (const Weakening kind : {Weakening::Plain, Weakening::Within, Weakening::Flipped}) {
    const std::vector<Thm> more = Weakener(theory, family, count, kind).weakenings();
    for (std::size_t i = 0; i < count; ++i) rules[i].push_back(more[i]);
  }
  return rules;
}

RelatorInduction relator_induction(const Theory& theory, const FreeFamily& family, std::size_t count) {
  return Weakener(theory, family, count, Weakening::Plain).induction();
}

}  // namespace scholium
