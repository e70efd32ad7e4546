#include "tactics/packages/datatype/relator_laws.hpp"

#include <span>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/family_rewriter.hpp"
#include "tactics/packages/datatype/functor.hpp"
#include "tactics/packages/datatype/relator_induction.hpp"
#include "tactics/packages/datatype/relator_rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

class RelatorProofs {
 public:
  RelatorProofs(const Theory& theory, const FreeFamily& family, std::size_t count)
      : theory_(theory),
        family_(family),
        laws_(mapped(std::span(family.members).first(count),
                     [&](const Member& member) { return RelatorLaws{*find_relator(theory, member.type.op())}; })),
        relations_(family.members.front().type, laws_.front().relator.live),
        rewriter_(theory, family) {}

  std::vector<RelatorLaws> derive() && {
    const std::vector<std::vector<Thm>> weakenings = weakening_rules(theory_, family_, laws_.size());
    for (std::size_t i = 0; i < laws_.size(); ++i) laws_[i].relator.weakenings = weakenings[i];
    equality();
    truth_everywhere();
    for (std::size_t i = 0; i < laws_.size(); ++i) monotonicity(i);
    const Type type = family_.members.front().type;
    if (find_container(theory_, type.op()) != nullptr && relations_.sources.size() == type.arguments().size()) {
      for (const auto laws :
           {&RelatorProofs::relator_of_map, &RelatorProofs::predicator_of_map, &RelatorProofs::sets}) {
        try {
          (this->*laws)();
        } catch (const UnprovedLaw&) {
          // The others may still hold.
        }
      }
    }
    return std::move(laws_);
  }

 private:
  Term related(std::span<const Term> relations, const Term& x) const {
    return lift_relation(theory_, x.type(), relations)(x);
  }
  Term holds(std::span<const Term> predicates, const Term& x) const {
    return lift_predicate(theory_, x.type(), predicates)(x);
  }
  Term value(std::size_t member) const { return fresh_local("x", family_.members[member].type); }
  Thm at_value(std::size_t member, const Thm& law, const Term& x) const {
    return specialize(generalize(family_.members[member].value, law), x);
  }
  void note(std::size_t member, const char* name, const std::vector<Thm>& theorems) {
    laws_[member].facts.emplace_back(name, mapped(theorems, [](const Thm& law) { return export_rule(law); }));
  }

  /// `goal` by a weakening rule from `given`. `prove_leaf` shows its premise for each parameter.
  Thm weaken(std::size_t member, Weakening kind, const Term& goal, const std::vector<Thm>& given,
             const std::function<Thm(std::size_t, const OpenRule&)>& prove_leaf) const {
    const Thm& rule = laws_[member].relator.weakenings[static_cast<std::size_t>(kind)];
    Thm proved = match_mp(match(conclusion_of(rule.conclusion()), goal).value()(rule), given);
    for (std::size_t k = 0; k < relations_.sources.size(); ++k) {
      const OpenRule leaf = open_rule(proved.conclusion().left());
      proved = modus_ponens(proved, generalize(leaf.parameters, discharge(leaf.premises, prove_leaf(k, leaf))));
    }
    return coerce(proved, goal);
  }

  /// ⊢ rel R x y = rel R⁻¹ y x, given its two sides.
  Thm flip(std::size_t member, const Term& left, const Term& right) const {
    const auto same = [](std::size_t, const OpenRule& leaf) { return Thm::assume(leaf.premises.front()); };
    return iff_intro(weaken(member, Weakening::Flipped, right, {Thm::assume(left)}, same),
                     weaken(member, Weakening::Flipped, left, {Thm::assume(right)}, same));
  }

  /// ⊢ ⋀y. rel (=) (C xs) y = (C xs = y)
  Thm equality_at(const Term& relation, const Variant& variant, const Hypotheses& hypotheses) const {
    const auto as_equation = [&](const Term& condition) {
      return rewriter_.prove(Term::equation(condition, Term::equation(condition.left(), condition.right())),
                             hypotheses);
    };
    const Term y = fresh_local("y", variant.value.type());
    const Thm forwards = invert_relator(
        theory_, Thm::assume(relation(variant.value)(y)), [&](const Thm& is_variant, const std::vector<Thm>& parts) {
          const auto equal = [&](const Thm& part) { return Thm::eq_mp(as_equation(part.conclusion()), part); };
          return Thm::trans(congruent(variant.constructor, mapped(parts, equal)), Thm::sym(is_variant));
        });
    const Thm reflexive =
        introduce_relator(theory_, relation(variant.value)(variant.value), [&](std::size_t, const Term& condition) {
          return Thm::eq_mp(Thm::sym(as_equation(condition)), Thm::refl(condition.right()));
        });
    const Thm same = Thm::assume(forwards.conclusion());
    return generalize(y, iff_intro(forwards, Thm::eq_mp(cong_argument(relation(variant.value), same), reflexive)));
  }

  /// rel_eq and rel_refl
  void equality() {
    const std::vector<Term> equalities =
        mapped(relations_.sources, [&](Type parameter) { return lift_relation(theory_, parameter, {}); });
    const std::vector<Term> predicates = mapped(family_.members, [&](const Member& member) {
      const Term y = fresh_local("y", member.type);
      const Term law = Term::equation(related(equalities, member.value)(y), Term::equation(member.value, y));
      return Term::lambda(member.value, make_rule_all(y, law));
    });
    const std::vector<Thm> proved =
        prove_by_induction(family_, predicates, [&](const Variant& variant, const Hypotheses& hypotheses) {
          return equality_at(related(equalities, variant.value).function(), variant, hypotheses);
        });
    const std::vector<Term> relations = relation_variables("Ra", relations_.sources, relations_.sources);
    const std::vector<Term> reflexive = mapped(relations, [](const Term& relation) {
      const Term a = fresh_local("x", relation.type().domain());
      return make_rule_all(a, relation(a)(a));
    });
    for (std::size_t i = 0; i < laws_.size(); ++i) {
      const Term x = value(i), y = fresh_local("y", x.type());
      const Thm pointwise = at_value(i, proved[i], x);
      const Thm law = extensionality(x, extensionality(y, specialize(pointwise, y)));
      laws_[i].relator.rewrites.push_back(export_rule(law));
      note(i, "rel_eq", {law});
      const Thm same = Thm::eq_mp(Thm::sym(specialize(pointwise, x)), Thm::refl(x));
      const auto at_leaf = [&](std::size_t k, const OpenRule& leaf) {
        const Term& a = leaf.parameters.front();
        return Thm::eq_mp(cong_argument(relations[k](a), Thm::assume(leaf.premises.front())),
                          specialize(Thm::assume(reflexive[k]), a));
      };
      note(i, "rel_refl",
           {discharge(reflexive, weaken(i, Weakening::Plain, related(relations, x)(x), {same}, at_leaf))});
    }
  }

  /// pred_True
  void truth_everywhere() {
    const std::vector<Term> trivial =
        mapped(relations_.sources, [&](Type parameter) { return lift_predicate(theory_, parameter, {}); });
    const std::vector<Thm> proved =
        rewriter_.by_induction([&](const Member& member) { return holds(trivial, member.value); });
    for (std::size_t i = 0; i < laws_.size(); ++i) {
      const Thm law = extensionality(family_.members[i].value, eq_true_intro(proved[i]));
      laws_[i].relator.rewrites.push_back(export_rule(law));
      note(i, "pred_True", {law});
    }
  }

  /// ⊢ R ≤ S, from ⊢ ⋀x y. R x y ⟹ S x y.
  Thm as_inclusion(const Term& smaller, const Term& larger, const Thm& pointwise) const {
    const Thm& rule = library_theorem(theory_, "relation_inclusion");
    return modus_ponens(instance_of(rule, {smaller, larger}), pointwise);
  }

  /// rel_mono
  void monotonicity(std::size_t member) {
    const std::vector<Term> larger = relation_variables("Ra", relations_.sources, relations_.targets);
    const Term x = value(member), y = relations_.other_value(x.type());
    const Term from = related(relations_.variables, x)(y), to = related(larger, x)(y);
    std::vector<Term> inclusions;
    const Thm weakened =
        weaken(member, Weakening::Plain, to, {Thm::assume(from)}, [&](std::size_t k, const OpenRule& leaf) {
          const Thm step = instance_of(library_theorem(theory_, "included_relation"),
                                       {relations_.variables[k], larger[k], leaf.parameters[0], leaf.parameters[1]});
          inclusions.push_back(step.conclusion().left());
          return undischarge(step, 2);
        });
    const Thm pointwise = generalize(std::vector{x, y}, discharge(from, weakened));
    note(member, "rel_mono",
         {discharge(inclusions, as_inclusion(from.function().function(), to.function().function(), pointwise))});
  }

  /// rel_map
  void relator_of_map() {
    const std::vector<Type>& sources = relations_.sources;
    const std::vector<Type> third = fresh_type_variables(sources.size(), joined(sources, relations_.targets));
    const std::vector<Term> changes = change_variables("f", sources, relations_.targets);
    const std::vector<Term> after = relation_variables("S", relations_.targets, third);
    const std::vector<Term> before = relation_variables("S", third, relations_.targets);
    std::vector<Term> on_left, on_right, converse;
    for (std::size_t k = 0; k < sources.size(); ++k) {
      const Term a = fresh_local("x", sources[k]), b = fresh_local("y", relations_.targets[k]);
      const Term c = fresh_local("z", third[k]);
      on_left.push_back(Term::lambda(a, after[k](changes[k](a))));
      on_right.push_back(lambda_all(std::vector{c, a}, before[k](c)(changes[k](a))));
      converse.push_back(lambda_all(std::vector{b, c}, before[k](c)(b)));
    }
    const std::vector<Thm> proved = rewriter_.by_induction([&](const Member& member) {
      return Term::equation(related(after, map_value(theory_, changes, member.value)), related(on_left, member.value));
    });
    for (std::size_t i = 0; i < laws_.size(); ++i) {
      const Term x = value(i), image = map_value(theory_, changes, x);
      const Term z = fresh_local("y", related(after, image).type().domain());
      const Thm law = export_rule(proved[i]);
      laws_[i].relator.rewrites.push_back(law);
      // The law for the right side is that for the left, between two flips.
      const Thm middle = cong_function(rewrite_with(law, related(converse, image)).value(), z);
      note(i, "rel_map",
           {cong_function(at_value(i, proved[i], x), z),
            calculate({flip(i, related(before, z)(image), lhs(middle)), middle,
                       flip(i, rhs(middle), related(on_right, z)(x))})});
    }
  }

  /// pred_map
  void predicator_of_map() {
    const std::vector<Term> changes = change_variables("f", relations_.sources, relations_.targets);
    const std::vector<Term> after = predicate_variables("Q", relations_.targets);
    std::vector<Term> composed, expanded;
    for (std::size_t k = 0; k < changes.size(); ++k) {
      const Term a = fresh_local("x", relations_.sources[k]);
      composed.push_back(call(library_constant(theory_, "comp"), {after[k], changes[k]}));
      expanded.push_back(Term::lambda(a, after[k](changes[k](a))));
    }
    const std::vector<Thm> proved = rewriter_.by_induction([&](const Member& member) {
      return Term::equation(holds(after, map_value(theory_, changes, member.value)), holds(expanded, member.value));
    });
    for (std::size_t i = 0; i < laws_.size(); ++i) {
      const Term x = value(i);
      laws_[i].relator.rewrites.push_back(export_rule(proved[i]));
      const Thm folding = rewriter_.prove(Term::equation(holds(expanded, x), holds(composed, x)));
      note(i, "pred_map", {calculate({at_value(i, proved[i], x), folding})});
    }
  }

  /// pred_set, and the strong rules of monotonicity, which follow from it.
  void sets() {
    FamilyRewriter rewriter = rewriter_;
    rewriter.add_laws(library_theorems_if_any(theory_, "predicator_simps"));
    for (const TypeOp op : operators_within(family_.members)) {
      if (const Relator* held = find_relator(theory_, op)) rewriter.add_laws(held->by_sets);
    }
    const std::vector<Term> predicates = predicate_variables("P", relations_.sources);
    const std::vector<Thm> proved = rewriter.by_induction([&](const Member& member) {
      return Term::equation(holds(predicates, member.value), make_conj(mapped(predicates, [&](const Term& predicate) {
                              const Term set = elements_of(theory_, member.value, predicate.type().domain());
                              return call(library_constant(theory_, "Ball"), {set, predicate});
                            })));
    });
    for (std::size_t i = 0; i < laws_.size(); ++i) {
      const Term x = value(i);
      const Thm law = extensionality(x, at_value(i, proved[i], x));
      laws_[i].relator.by_sets = {export_rule(law)};
      note(i, "pred_set", {law});
      const Thm pointwise = export_rule(proved[i]);
      note(i, "rel_mono_strong", {strong_relator_rule(i, pointwise)});
      note(i, "pred_mono_strong", {strong_predicator_rule(i, pointwise)});
    }
  }

  /// ⊢ pred (λa. a ∈ set x) x
  Thm holds_own_elements(const Term& x, const Thm& by_sets) const {
    std::vector<Thm> parts;
    for (const Type parameter : x.type().arguments())
      parts.push_back(instance_of(library_theorem(theory_, "ball_member"), {elements_of(theory_, x, parameter)}));
    const std::vector<Term> predicates = mapped(parts, [](const Thm& part) { return part.conclusion().right(); });
    const Thm unfolded = rewrite_with(by_sets, holds(predicates, x)).value();
    return Thm::eq_mp(Thm::sym(unfolded), coerce(conj_intro(parts), rhs(unfolded)));
  }

  Thm strong_relator_rule(std::size_t member, const Thm& by_sets) const {
    const Term x = value(member), y = relations_.other_value(x.type());
    const std::vector<Term> larger = relation_variables("Ra", relations_.sources, relations_.targets);
    std::vector<Term> premises{related(relations_.variables, x)(y)};
    const std::vector<Thm> given{Thm::assume(premises.front()), holds_own_elements(x, by_sets),
                                 holds_own_elements(y, by_sets)};
    const Thm proved =
        weaken(member, Weakening::Within, related(larger, x)(y), given, [&](std::size_t, const OpenRule& leaf) {
          const std::vector<Term> reordered{leaf.premises[1], leaf.premises[2], leaf.premises[0]};
          premises.push_back(make_rule(leaf.parameters, reordered, leaf.conclusion));
          return undischarge(specialize(Thm::assume(premises.back()), leaf.parameters), reordered.size());
        });
    return discharge(premises, proved);
  }

  Thm strong_predicator_rule(std::size_t member, const Thm& by_sets) const {
    const Term x = value(member);
    std::vector<Term> premises{holds(predicate_variables("P", relations_.sources), x)};
    const std::vector<Term> larger = predicate_variables("Pa", relations_.sources);
    std::vector<Thm> parts = conj_parts(
        Thm::eq_mp(rewrite_with(by_sets, premises.front()).value(), Thm::assume(premises.front())), larger.size());
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const Term ball = parts[k].conclusion();
      const Thm rule = instance_of(library_theorem(theory_, "ball_weakening"), {ball.left(), ball.right(), larger[k]});
      const Thm step = modus_ponens(rule, parts[k]);
      premises.push_back(step.conclusion().left());
      parts[k] = undischarge(step);
    }
    const Thm unfolded = rewrite_with(by_sets, holds(larger, x)).value();
    return discharge(premises, Thm::eq_mp(Thm::sym(unfolded), coerce(conj_intro(parts), rhs(unfolded))));
  }

  const Theory& theory_;
  const FreeFamily& family_;
  std::vector<RelatorLaws> laws_;
  const Relations relations_;
  const FamilyRewriter rewriter_;
};

}  // namespace

std::vector<RelatorLaws> derive_relator_laws(const Theory& theory, const FreeFamily& family, std::size_t count) {
  return RelatorProofs(theory, family, count).derive();
}

}  // namespace scholium
