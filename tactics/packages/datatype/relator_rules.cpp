#include "tactics/packages/datatype/relator_rules.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/freeness.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Rewrites `f (C xs)` by the one of the relator's `equations` that is for C.
Thm at_constructor(const Theory& theory, std::vector<Thm> Relator::*equations, const Term& term) {
  const TypeOp op = term.argument().type().op();
  const std::size_t position = find_datatype(theory, op)->position(head_of(term.argument()).constant());
  return rewrite_with((find_relator(theory, op)->*equations)[position], term).value();
}

/// ⊢ rel R (C xs) y = (∃ys. y = C ys ∧ …)
Thm unfold_relator(const Theory& theory, const Term& related) {
  return beta_normal(cong_function(at_constructor(theory, &Relator::relating, related.function()), related.argument()));
}

class ConstructorProofs {
 public:
  ConstructorProofs(const Theory& theory, const Member& member)
      : theory_(theory),
        member_(member),
        datatype_(*find_datatype(theory, member.type)),
        relator_(*find_relator(theory, member.type.op())),
        relations_(member.type, relator_.live),
        relation_(lift_relation(theory, member.type, relations_.variables)),
        others_(mapped(member.variants, [&](const Variant& variant) { return relations_.counterpart(variant); })) {}

  ConstructorRules derive() const {
    ConstructorRules rules{.cases = export_rule(cases())};
    auto injectivity = datatype_.inject.begin();
    for (const Variant& variant : member_.variants) {
      const std::vector<Term> premises = conditions(variant);
      const Thm intro = discharge(
          premises,
          introduce_relator(theory_, related(variant), [](std::size_t, const Term& p) { return Thm::assume(p); }));
      rules.intros.push_back(export_rule(intro));
      rules.inject.push_back(export_rule(premises.empty() ? intro : inject(variant, intro, *injectivity++)));
    }
    for (const Thm& unequal : datatype_.distinct) rules.distinct.push_back(export_rule(distinct(unequal)));
    const Simpset simpset = simpset_only(theory_, library_facts(theory_, "true_conjuncts"));
    const Term predicate = lift_predicate(theory_, member_.type, predicate_variables("P", relations_.sources));
    for (const Variant& variant : member_.variants) {
      Thm equation = at_constructor(theory_, &Relator::holding, predicate(variant.value));
      equation = rewrite_rhs(equation, simplify(simpset, rhs(equation)));
      rules.pred_inject.push_back(export_rule(rhs(equation) == true_term() ? eq_true_elim(equation) : equation));
    }
    return rules;
  }

 private:
  Term related(const Variant& variant) const { return relation_(variant.value)(others_[variant.position]); }
  std::vector<Term> conditions(const Variant& variant) const {
    return related_arguments(theory_, variant.value, others_[variant.position], relations_.variables);
  }

  Thm inject(const Variant& variant, const Thm& intro, const Thm& injectivity) const {
    const std::size_t count = variant.arguments.size();
    const Thm forwards =
        invert_relator(theory_, Thm::assume(related(variant)), [&](const Thm& same, std::vector<Thm> parts) {
          const std::vector<Thm> equal =
              conj_parts(Thm::eq_mp(rewrite_with(injectivity, same.conclusion()).value(), same), count);
          for (std::size_t i = 0; i < count; ++i)
            parts[i] = Thm::eq_mp(cong_argument(parts[i].conclusion().function(), Thm::sym(equal[i])), parts[i]);
          return conj_intro(parts);
        });
    return iff_intro(forwards, modus_ponens(intro, conj_parts(Thm::assume(forwards.conclusion()), count)));
  }

  /// From ⊢ C xs ≠ D ys, ⊢ ¬ rel R (C xs) (D ys).
  Thm distinct(const Thm& unequal) const {
    checkpoint();
    const Term& equation = unequal.conclusion().argument();
    const auto position = [&](const Term& side) { return datatype_.position(head_of(side).constant()); };
    const Term claim =
        relation_(member_.variants[position(equation.left())].value)(others_[position(equation.right())]);
    return not_intro(claim, invert_relator(theory_, Thm::assume(claim), [&](const Thm& same, const std::vector<Thm>&) {
                       const Thm turned = Thm::sym(same);
                       return not_elim(conclude(unequal, make_not(turned.conclusion())), turned);
                     }));
  }

  Thm cases() const {
    const Term left = fresh_local("a", member_.type);
    const Term right = fresh_local("b", substitute(relations_.to_targets, member_.type));
    const Term thesis = fresh_local("thesis", Type::boolean());
    const Thm major = Thm::assume(relation_(left)(right));
    const std::vector<Term> premises = mapped(member_.variants, [&](const Variant& variant) {
      const Term& other = others_[variant.position];
      return make_rule(joined(variant.arguments, spine_of(other).arguments),
                       joined({Term::equation(left, variant.value), Term::equation(right, other)}, conditions(variant)),
                       thesis);
    });
    const auto in_case = [&](const Variant& variant, const Thm& is_left) {
      const Thm narrowed = Thm::eq_mp(cong_function(cong_argument(relation_, is_left), right), major);
      return invert_relator(theory_, narrowed, [&](const Thm& is_right, const std::vector<Thm>& parts) {
        const std::vector<Term> values = joined(variant.arguments, spine_of(rhs(is_right)).arguments);
        return modus_ponens(specialize(Thm::assume(premises[variant.position]), values),
                            joined({is_left, is_right}, parts));
      });
    };
    return discharge(joined({major.conclusion()}, premises),
                     prove_by_cases(datatype_.exhaust, member_, left, thesis, in_case));
  }

  const Theory& theory_;
  const Member& member_;
  const Datatype& datatype_;
  const Relator& relator_;
  const Relations relations_;
  const Term relation_;
  const std::vector<Term> others_;  ///< The counterpart of each variant.
};

}  // namespace

Thm invert_relator(const Theory& theory, const Thm& related,
                   const std::function<Thm(const Thm&, const std::vector<Thm>&)>& conclude) {
  const Thm unfolded = unfold_relator(theory, related.conclusion());
  std::vector<Term> witnesses;
  Term body = rhs(unfolded);
  while (is_ex(body)) {
    const Opened opened = open_fresh(body.argument());
    witnesses.push_back(opened.variable);
    body = opened.body;
  }
  const std::vector<Thm> parts = conj_parts(Thm::assume(body), witnesses.size() + 1);
  const Thm concluded = ex_elim_all(witnesses, body, conclude(parts.front(), {parts.begin() + 1, parts.end()}));
  return modus_ponens(discharge(rhs(unfolded), concluded), Thm::eq_mp(unfolded, coerce(related, lhs(unfolded))));
}

Thm introduce_relator(const Theory& theory, const Term& goal,
                      const std::function<Thm(std::size_t, const Term&)>& prove) {
  const Thm unfolded = unfold_relator(theory, goal);
  const std::vector<Term> witnesses = spine_of(goal.argument()).arguments;
  std::vector<Term> stages{rhs(unfolded)};
  for (const Term& witness : witnesses) stages.push_back(beta_apply(stages.back().argument(), witness));
  std::vector<Thm> parts{Thm::refl(goal.argument())};
  Term rest = stages.back();
  for (std::size_t i = 0; i < witnesses.size(); ++i) {
    rest = Term(rest.right());
    const Term condition = i + 1 < witnesses.size() ? rest.left() : rest;
    parts.push_back(coerce(prove(i, condition), condition));
  }
  Thm proved = conj_intro(parts);
  for (std::size_t i = witnesses.size(); i-- > 0;) proved = ex_intro(stages[i], witnesses[i], proved);
  return Thm::eq_mp(Thm::sym(unfolded), proved);
}

std::vector<Thm> invert_predicator(const Theory& theory, const Thm& holds) {
  return conj_parts(Thm::eq_mp(at_constructor(theory, &Relator::holding, holds.conclusion()), holds),
                    argument_count(holds.conclusion().argument()));
}

ConstructorRules derive_constructor_rules(const Theory& theory, const Member& member) {
  return ConstructorProofs(theory, member).derive();
}

Thm relator_by_selectors(const Theory& theory, const Member& member, std::span<const Term> tests,
                         std::span<const Term> rebuilt, const Simpset& simpset) {
  const Datatype& datatype = *find_datatype(theory, member.type);
  const Relations relations(member.type, find_relator(theory, member.type.op())->live);
  const Member other = flat_member(datatype, substitute(relations.to_targets, member.type));
  const Term a = fresh_local("a", member.type), b = fresh_local("b", other.type);
  const auto of_a = [&](const Term& term) { return beta_apply(Term::lambda(member.value, term), a); };
  const auto of_b = [&](const Term& term) {
    return beta_apply(substitute({.types = relations.to_targets}, Term::lambda(member.value, term)), b);
  };
  std::vector<Term> parts;
  for (std::size_t i = 0; i < rebuilt.size(); ++i) {
    if (i + 1 < rebuilt.size()) parts.push_back(Term::equation(of_a(tests[i]), of_b(tests[i])));
    if (member.variants[i].arguments.empty()) continue;
    const Term agree = make_conj(related_arguments(theory, of_a(rebuilt[i]), of_b(rebuilt[i]), relations.variables));
    parts.push_back(tests.empty() ? agree : make_imp(of_a(tests[i]), make_imp(of_b(tests[i]), agree)));
  }
  const Term goal = Term::equation(lift_relation(theory, member.type, relations.variables)(a)(b), make_conj(parts));
  return prove_by_cases(datatype.exhaust, member, a, goal, [&](const Variant&, const Thm& is_left) {
    // Most conjuncts go at once, so the cases of b have little left to do.
    const Thm step = or_refl(goal, simplify(simpset, goal, {&is_left, 1}));
    const auto finish = [&](const Variant&, const Thm& is_right) {
      return prove_by_simp(simpset, rhs(step), {&is_right, 1}).value();
    };
    return Thm::eq_mp(Thm::sym(step), prove_by_cases(datatype.exhaust, other, b, rhs(step), finish));
  });
}

}  // namespace scholium
