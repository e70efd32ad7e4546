#include "tactics/logic/rules.hpp"

#include <array>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"

// Each rule is an instance of a schema that is proved once, about the variables below.

namespace scholium {
namespace {

struct SchemaVariables {
  Type a = Type::variable("'a");
  Term p = Term::variable("p", Type::boolean());
  Term q = Term::variable("q", Type::boolean());
  Term r = Term::variable("r", Type::boolean());
  Term x = Term::variable("x", a);
  Term predicate = Term::variable("P", Type::function(a, Type::boolean()));
};

const SchemaVariables& variables() {
  static const SchemaVariables made;
  return made;
}

/// Schemas outlive any one proof, so they keep their own proofs for whoever exports one.
template <class Derive>
auto schema(const Derive& derive) {
  const Recording recording;
  return derive(variables());
}

Thm at(const Thm& schema, const Term& p) { return Thm::substitute({{}, {{variables().p, p}}}, schema); }

Thm at(const Thm& schema, const Term& p, const Term& q) {
  return Thm::substitute({{}, {{variables().p, p}, {variables().q, q}}}, schema);
}

/// With `predicate` for P, and `other` for x or q.
Thm at_predicate(const Thm& schema, const Term& predicate, const Term* variable = nullptr,
                 const Term* other = nullptr) {
  Substitution instance{{{variables().a, predicate.type().domain()}},
                        {{Term::variable(variables().predicate.name(), predicate.type()), predicate}}};
  if (variable != nullptr) instance.terms.emplace_back(Term::variable(variable->name(), other->type()), *other);
  return Thm::substitute(instance, schema);
}

Thm unfolded(const Thm& definition, std::initializer_list<Term> arguments) {
  return apply_definition(definition, std::span(arguments));
}

const Term& shaped(const Thm& theorem, bool (*has_shape)(const Term&), const char* shape) {
  if (!has_shape(theorem.conclusion())) throw ProofError("expected ", shape, ", but the theorem is ", theorem);
  return theorem.conclusion();
}

/// ⊢ (p ⟶ q) = ((p ∧ q) = p), for one implication or the other.
Thm implication_unfolded(bool is_rule) {
  const SchemaVariables& v = variables();
  const Thm& plain = Definitions::foundation().implication.theorem;
  return unfolded(is_rule ? Thm::trans(connectives().rule_implication_def, plain) : plain, {v.p, v.q});
}

/// ⊢ All P = (P = (λx. True)), for one quantifier or the other.
Thm universal_unfolded(bool is_rule) {
  const Thm& plain = Definitions::foundation().universal.theorem;
  return unfolded(is_rule ? Thm::trans(connectives().rule_universal_def, plain) : plain, {variables().predicate});
}

template <class Derive>
std::array<Thm, 2> for_both_kinds(const Derive& derive) {
  return schema([&](const SchemaVariables& v) { return std::array{derive(v, false), derive(v, true)}; });
}

/// p, q ⊢ p ∧ q
const Thm& conjunction_schema() {
  static const Thm both = schema([](const SchemaVariables& v) {
    const Thm definition = unfolded(Definitions::foundation().conjunction.theorem, {v.p, v.q});
    const Term f = Term::variable("f", rhs(definition).left().type().domain());
    const Thm applied =
        Thm::combine(cong_argument(f, eq_true_intro(Thm::assume(v.p))), eq_true_intro(Thm::assume(v.q)));
    return Thm::eq_mp(Thm::sym(definition), Thm::abstract(f, applied));
  });
  return both;
}

/// p ∧ q ⊢ p, or p ∧ q ⊢ q
const Thm& projection_schema(bool is_right) {
  static const auto projections = for_both_kinds([](const SchemaVariables& v, bool right) {
    const Thm definition = unfolded(Definitions::foundation().conjunction.theorem, {v.p, v.q});
    const Thm pairs = Thm::eq_mp(definition, Thm::assume(lhs(definition)));
    return eq_true_elim(beta_normal(cong_function(pairs, Term::lambda(v.p, Term::lambda(v.q, right ? v.q : v.p)))));
  });
  return projections.at(is_right ? 1 : 0);
}

Thm introduce_implication(bool is_rule, const Term& premise, const Thm& theorem) {
  static const auto folded =
      for_both_kinds([](const SchemaVariables&, bool rule) { return Thm::sym(implication_unfolded(rule)); });
  const Term& conclusion = theorem.conclusion();
  const Thm both = Thm::cut(theorem, at(conjunction_schema(), premise, conclusion));
  return Thm::eq_mp(at(folded.at(is_rule ? 1 : 0), premise, conclusion),
                    Thm::deduct_antisym(both, at(projection_schema(false), premise, conclusion)));
}

Thm introduce_universal(bool is_rule, const Term& variable, const Thm& theorem) {
  static const auto folded =
      for_both_kinds([](const SchemaVariables&, bool rule) { return Thm::sym(universal_unfolded(rule)); });
  const Thm always = Thm::abstract(variable, eq_true_intro(theorem));
  return Thm::eq_mp(at_predicate(folded.at(is_rule ? 1 : 0), lhs(always)), always);
}

/// ⊢ Ex P = (∀q. (∀x. P x ⟶ q) ⟶ q)
Thm existential_unfolded() { return unfolded(Definitions::foundation().existential.theorem, {variables().predicate}); }

/// ⊢ (¬ p) = (p ⟶ False)
Thm negation_unfolded(const Term& p) {
  static const Thm definition =
      schema([](const SchemaVariables& v) { return unfolded(Definitions::foundation().negation.theorem, {v.p}); });
  return at(definition, p);
}

/// p ⊢ p ∨ q, or q ⊢ p ∨ q
const Thm& injection_schema(bool is_right) {
  static const auto injections = for_both_kinds([](const SchemaVariables& v, bool right) {
    const Term& side = right ? v.q : v.p;
    const Thm r = modus_ponens(Thm::assume(make_imp(side, v.r)), Thm::assume(side));
    const Thm by_cases = all_intro(v.r, imp_intro(make_imp(v.p, v.r), imp_intro(make_imp(v.q, v.r), r)));
    return Thm::eq_mp(Thm::sym(unfolded(connectives().disjunction_def, {v.p, v.q})), by_cases);
  });
  return injections.at(is_right ? 1 : 0);
}

}  // namespace

const Thm& truth() {
  static const Thm proved = schema([](const SchemaVariables&) {
    const Thm& definition = Definitions::foundation().truth.theorem;
    return Thm::eq_mp(Thm::sym(definition), Thm::refl(rhs(definition).left()));
  });
  return proved;
}

Thm eq_true_intro(const Thm& theorem) { return Thm::deduct_antisym(theorem, truth()); }
Thm eq_true_elim(const Thm& equation) { return Thm::eq_mp(Thm::sym(equation), truth()); }

Thm eq_false_intro(const Thm& negation) {
  static const Thm equation = schema([](const SchemaVariables& v) {
    return Thm::deduct_antisym(false_elim(Thm::assume(false_term()), v.p),
                               not_elim(Thm::assume(make_not(v.p)), Thm::assume(v.p)));
  });
  return Thm::cut(negation, at(equation, shaped(negation, is_not, "a negation").argument()));
}

Thm eq_false_elim(const Thm& equation) {
  return not_intro(lhs(equation), Thm::eq_mp(equation, Thm::assume(lhs(equation))));
}

Thm modus_ponens(const Thm& implication, const Thm& premise) {
  static const auto detach = for_both_kinds([](const SchemaVariables& v, bool rule) {
    const Thm definition = implication_unfolded(rule);
    const Thm both = Thm::eq_mp(Thm::sym(Thm::eq_mp(definition, Thm::assume(lhs(definition)))), Thm::assume(v.p));
    return Thm::deduct_antisym(introduce_implication(rule, v.p, Thm::assume(v.q)), conj_right(both));
  });  // p ⊢ (p ⟶ q) = q
  const bool is_rule = is_rule_imp(implication.conclusion());
  const Term& pq = is_rule ? implication.conclusion() : shaped(implication, is_imp, "an implication");
  return Thm::eq_mp(Thm::cut(coerce(premise, pq.left()), at(detach.at(is_rule ? 1 : 0), pq.left(), pq.right())),
                    implication);
}

Thm modus_ponens(Thm implication, std::span<const Thm> premises) {
  for (const Thm& premise : premises) implication = modus_ponens(implication, premise);
  return implication;
}

Thm discharge(const Term& premise, const Thm& theorem) { return introduce_implication(true, premise, theorem); }
Thm imp_intro(const Term& premise, const Thm& theorem) { return introduce_implication(false, premise, theorem); }

Thm discharge(std::span<const Term> premises, Thm theorem) {
  for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise) theorem = discharge(*premise, theorem);
  return theorem;
}

Thm undischarge(const Thm& implication) {
  return modus_ponens(implication, Thm::assume(implication.conclusion().left()));
}

Thm undischarge(Thm implication, std::size_t count) {
  for (; count > 0; --count) implication = undischarge(implication);
  return implication;
}

Thm specialize(const Thm& universal, const Term& term) {
  static const auto instances = for_both_kinds([](const SchemaVariables& v, bool rule) {
    const Thm definition = universal_unfolded(rule);
    return eq_true_elim(beta_normal(cong_function(Thm::eq_mp(definition, Thm::assume(lhs(definition))), v.x)));
  });  // All P ⊢ P x
  const bool is_rule = is_rule_all(universal.conclusion());
  const Term& all = is_rule ? universal.conclusion() : shaped(universal, is_all, "a universal statement");
  if (all.argument().type().domain() != term.type())
    throw ProofError("cannot put ", term, " for the variable of ", all);
  return beta_normal(
      Thm::cut(universal, at_predicate(instances.at(is_rule ? 1 : 0), all.argument(), &variables().x, &term)));
}

Thm specialize(Thm universal, std::span<const Term> terms) {
  for (const Term& term : terms) universal = specialize(universal, term);
  return universal;
}

Thm generalize(const Term& variable, const Thm& theorem) { return introduce_universal(true, variable, theorem); }
Thm all_intro(const Term& variable, const Thm& theorem) { return introduce_universal(false, variable, theorem); }

Thm generalize(std::span<const Term> variables, Thm theorem) {
  for (auto x = variables.rbegin(); x != variables.rend(); ++x) theorem = generalize(*x, theorem);
  return theorem;
}

Thm conj_intro(const Thm& left, const Thm& right) {
  static const Thm absorbed = schema([](const SchemaVariables&) {
    return Thm::deduct_antisym(projection_schema(true), conjunction_schema());
  });  // p ⊢ q = (p ∧ q)
  return Thm::eq_mp(Thm::cut(left, at(absorbed, left.conclusion(), right.conclusion())), right);
}

Thm conj_left(const Thm& conjunction) {
  const Term& pq = shaped(conjunction, is_conj, "a conjunction");
  return Thm::cut(conjunction, at(projection_schema(false), pq.left(), pq.right()));
}

Thm conj_right(const Thm& conjunction) {
  const Term& pq = shaped(conjunction, is_conj, "a conjunction");
  return Thm::cut(conjunction, at(projection_schema(true), pq.left(), pq.right()));
}

Thm disj_intro_left(const Thm& left, const Term& right) {
  return Thm::cut(left, at(injection_schema(false), left.conclusion(), right));
}

Thm disj_intro_right(const Term& left, const Thm& right) {
  return Thm::cut(right, at(injection_schema(true), left, right.conclusion()));
}

Thm disj_elim(const Thm& disjunction, const Thm& from_left, const Thm& from_right) {
  static const Thm by_cases = schema([](const SchemaVariables& v) {
    const Thm definition = unfolded(connectives().disjunction_def, {v.p, v.q});
    return specialize(Thm::eq_mp(definition, Thm::assume(lhs(definition))), v.r);
  });  // p ∨ q ⊢ (p ⟶ r) ⟶ (q ⟶ r) ⟶ r
  const SchemaVariables& v = variables();
  const Term& pq = shaped(disjunction, is_disj, "a disjunction");
  const Thm instance =
      Thm::substitute({{}, {{v.p, pq.left()}, {v.q, pq.right()}, {v.r, from_left.conclusion()}}}, by_cases);
  return modus_ponens(modus_ponens(Thm::cut(disjunction, instance), imp_intro(pq.left(), from_left)),
                      imp_intro(pq.right(), from_right));
}

Thm ex_intro(const Term& existential, const Term& witness, const Thm& theorem) {
  static const Thm exists = schema([](const SchemaVariables& v) {
    const Term suffices = make_all(v.x, make_imp(v.predicate(v.x), v.q));
    const Thm q = undischarge(specialize(Thm::assume(suffices), v.x));
    return Thm::eq_mp(Thm::sym(existential_unfolded()), all_intro(v.q, imp_intro(suffices, q)));
  });  // P x ⊢ Ex P
  const Term& predicate = existential.argument();
  return Thm::cut(coerce(theorem, predicate(witness)), at_predicate(exists, predicate, &variables().x, &witness));
}

Thm ex_elim(const Thm& existential, const Term& variable, const Thm& theorem) {
  static const Thm suffices = schema([](const SchemaVariables& v) {
    const Thm definition = existential_unfolded();
    return specialize(Thm::eq_mp(definition, Thm::assume(lhs(definition))), v.q);
  });  // Ex P ⊢ (∀x. P x ⟶ q) ⟶ q
  const Term& predicate = shaped(existential, is_ex, "an existential statement").argument();
  return modus_ponens(Thm::cut(existential, at_predicate(suffices, predicate, &variables().q, &theorem.conclusion())),
                      all_intro(variable, imp_intro(beta_apply(predicate, variable), theorem)));
}

Thm ex_choose(const Thm& existential) {
  static const Thm chosen = schema([](const SchemaVariables& v) {
    const Thm choice = specialize(specialize(Definitions::foundation().choice, v.predicate), v.x);
    return ex_elim(Thm::assume(lhs(existential_unfolded())), v.x, undischarge(choice));
  });  // Ex P ⊢ P (Eps P)
  const Term& predicate = shaped(existential, is_ex, "an existential statement").argument();
  return beta_normal(Thm::cut(existential, at_predicate(chosen, predicate)));
}

Thm not_intro(const Term& proposition, const Thm& falsity) {
  return Thm::eq_mp(Thm::sym(negation_unfolded(proposition)), imp_intro(proposition, falsity));
}

Thm not_elim(const Thm& negation, const Thm& theorem) {
  const Term& p = shaped(negation, is_not, "a negation").argument();
  return modus_ponens(Thm::eq_mp(negation_unfolded(p), negation), theorem);
}

Thm false_elim(const Thm& falsity, const Term& proposition) {
  static const Thm anything = schema([](const SchemaVariables& v) {
    return specialize(Thm::eq_mp(Definitions::foundation().falsity.theorem, Thm::assume(false_term())), v.p);
  });
  return Thm::cut(coerce(falsity, false_term()), at(anything, proposition));
}

Thm excluded_middle(const Term& proposition) {
  // Diaconescu's argument. Choose u from {b. b = False ∨ p} and w from {b. b = True ∨ p}. Either p holds, or u and w
  // differ; and then p cannot hold, since it would make the two sets, and so the two choices, the same.
  static const Thm either = schema([](const SchemaVariables& v) {
    const auto member = [&](const Term& value) { return make_disj(Term::equation(v.q, value), v.p); };
    const auto choose = [&](const Term& value) {
      return ex_choose(ex_intro(make_ex(v.q, member(value)), value, disj_intro_left(Thm::refl(value), v.p)));
    };
    const Thm u = choose(false_term());
    const Thm w = choose(true_term());
    const Thm p = Thm::assume(v.p);
    const Thm same_members = Thm::deduct_antisym(disj_intro_right(member(true_term()).left(), p),
                                                 disj_intro_right(member(false_term()).left(), p));
    const Thm u_false = Thm::assume(u.conclusion().left());
    const Thm w_true = Thm::assume(w.conclusion().left());
    const Thm same_choice = cong_argument(lhs(u_false).function(), Thm::abstract(v.q, same_members));
    const Thm absurd = Thm::eq_mp(Thm::trans(same_choice, u_false), eq_true_elim(w_true));
    const Thm holds = disj_intro_left(p, make_not(v.p));
    return disj_elim(u, disj_elim(w, disj_intro_right(v.p, not_intro(v.p, absurd)), holds), holds);
  });
  return at(either, proposition);
}

Thm by_contradiction(const Term& proposition, const Thm& falsity) {
  static const Thm classical = schema([](const SchemaVariables& v) {
    const Term refuted = make_imp(make_not(v.p), false_term());
    return disj_elim(excluded_middle(v.p), Thm::assume(v.p), false_elim(undischarge(Thm::assume(refuted)), v.p));
  });  // ¬ p ⟶ False ⊢ p
  return Thm::cut(imp_intro(make_not(proposition), coerce(falsity, false_term())), at(classical, proposition));
}

Thm iff_intro(const Thm& forwards, const Thm& backwards) { return Thm::deduct_antisym(backwards, forwards); }

Thm extensionality(const Term& variable, const Thm& equation) {
  const Thm abstracted = Thm::abstract(variable, equation);
  return rewrite_by(abstracted,
                    cong_binary(abstracted.conclusion(), eta_conv(lhs(abstracted)), eta_conv(rhs(abstracted))));
}

std::optional<Thm> atomize_conv(const Term& rule) {
  if (is_rule_imp(rule)) {
    const Thm left = Thm::combine(connectives().rule_implication_def, or_refl(rule.left(), atomize_conv(rule.left())));
    return Thm::combine(left, or_refl(rule.right(), atomize_conv(rule.right())));
  }
  if (!is_rule_all(rule)) return std::nullopt;
  const Term& predicate = rule.argument();
  const Thm quantifier =
      Thm::substitute({{{variables().a, predicate.type().domain()}}, {}}, connectives().rule_universal_def);
  return cong(rule, quantifier, predicate.is_abstraction() ? under_binder(predicate, atomize_conv) : std::nullopt);
}

Thm instantiate(const Substitution& substitution, const Thm& theorem) {
  const Thm instance = substitute(substitution, theorem);
  Thm normal = beta_normal(instance);
  for (const Term& hypothesis : instance.hypotheses()) {
    if (const Rewritten step = beta_conv(hypothesis)) {
      normal = Thm::cut(Thm::eq_mp(Thm::sym(*step), Thm::assume(rhs(*step))), normal);
    }
  }
  return normal;
}

}  // namespace scholium
