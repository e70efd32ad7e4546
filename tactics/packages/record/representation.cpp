#include "tactics/packages/record/representation.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/record_literals.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

Term property_of(const Term& record) { return fresh_local("P", Type::function(record.type(), Type::boolean())); }

/// From ⊢ ∀fields. P literal, ⊢ P r.
Thm for_any_record(const Representation& record, const Term& property, const Thm& universal) {
  return Thm::eq_mp(Thm::sym(cong_argument(property, record.surjective)), specialize(universal, record.values));
}

}  // namespace

Representation Representation::closed(const Theory& theory) const {
  const Term unity = call(library_constant(theory, "Unity"), {});
  const Substitution to_unit{.types = {{fields.back().type(), unity.type()}}};
  const Thm instance = instantiate(to_unit, surjective);
  std::vector<Term> selections = literal_values(rhs(instance), values.size());
  std::vector<Thm> steps = mapped(selections, Thm::refl);
  steps.back() = instance_of(library_theorem(theory, "unit_eq"), {selections.back()});
  selections.pop_back();
  const std::vector<Term> named(fields.begin(), fields.end() - 1);
  return {Thm::trans(instance, literal_congruence(rhs(instance), steps)), named, selections,
          literal_with(rhs(instance), joined(named, {unity}))};
}

Thm Representation::cases() const {
  const Term premise =
      make_rule(fields, {}, make_rule_imp(Term::equation(lhs(surjective), literal), fresh_local("C", Type::boolean())));
  return export_rule(discharge(premise, modus_ponens(specialize(Thm::assume(premise), values), surjective)));
}

Thm Representation::induct() const {
  const Term property = property_of(literal);
  const Term premise = make_rule(fields, {}, property(literal));
  return export_rule(discharge(premise, for_any_record(*this, property, Thm::assume(premise))));
}

Thm Representation::equality() const {
  const Term& record = lhs(surjective);
  const Term other = fresh_local("r'", record.type());
  const std::vector<Term> premises =
      mapped(values, [&](const Term& value) { return Term::equation(value, value.function()(other)); });
  std::vector<Thm> same = assume_all(premises);
  const Term* end = &literal;
  while (end->is_application()) end = &end->argument();
  if (end->is_constant()) same.push_back(Thm::refl(*end));
  return export_rule(discharge(premises, calculate({surjective, literal_congruence(literal, same),
                                                    Thm::sym(instantiate({.terms = {{record, other}}}, surjective))})));
}

std::vector<Thm> Representation::splits() const {
  const Term& record = lhs(surjective);
  const Term property = property_of(record);
  const Term of_literal = property(literal);
  const Term for_some = make_ex(record, property(record));
  const auto instance = [&](const Term& universal) { return specialize(Thm::assume(universal), literal); };
  const auto converse = [&](const Thm& split) {
    return for_any_record(*this, property, Thm::assume(split.conclusion()));
  };

  const Thm general = generalize(fields, instance(make_rule_all(record, property(record))));
  const Thm universal = all_intro_all(fields, instance(make_all(record, property(record))));
  const Thm witnessed = Thm::cut(Thm::eq_mp(cong_argument(property, surjective), Thm::assume(property(record))),
                                 instantiate(fields, values, ex_intro_all(fields, Thm::assume(of_literal))));
  return {
      export_rule(iff_intro(general, generalize(record, converse(general)))),
      export_rule(iff_intro(universal, all_intro(record, converse(universal)))),
      export_rule(iff_intro(ex_elim(Thm::assume(for_some), record, witnessed),
                            ex_elim_all(fields, of_literal, ex_intro(for_some, literal, Thm::assume(of_literal)))))};
}

UpdateCongruences update_congruences(const Representation& record, const Thm& selection, const Thm& update) {
  const Term &select = lhs(selection).function(), &field = rhs(selection);
  const Term &updater = lhs(update).function().function(), &f = lhs(update).left();
  const Term& r = lhs(record.surjective);
  const Term g = fresh_local("f'", f.type());
  const Term other = fresh_local("r'", r.type());
  const Term v = fresh_local("v", field.type());
  const Term known = fresh_local("v'", field.type());

  // ⊢ x_update f r = x_update (λ_. f (x r)) r, so that only the value of f there counts.
  const auto constantly = [&](const Term& value) { return updater(Term::lambda(v, value)); };
  const Thm on_literal = Thm::trans(update, Thm::sym(instantiate({.terms = {{f, Term::lambda(v, f(field))}}}, update)));
  const Thm pointwise = Thm::trans(
      Thm::trans(cong_argument(updater(f), record.surjective), instantiate(record.fields, record.values, on_literal)),
      Thm::sym(cong_argument(constantly(f(select(r))), record.surjective)));

  const Term same_record = Term::equation(r, other), holds = Term::equation(select(other), known);
  const Thm is_known = Thm::trans(cong_argument(select, Thm::assume(same_record)), Thm::assume(holds));
  const auto rule = [&](const Term& assumed, const Thm& discharged) {
    const Term agree = make_rule_all(v, make_rule_imp(assumed, Term::equation(f(v), g(v))));
    const Thm same_value = modus_ponens(specialize(Thm::assume(agree), select(r)), discharged);
    const Thm equation = calculate({pointwise, cong_function(cong_argument(updater, Thm::abstract(v, same_value)), r),
                                    Thm::sym(instantiate({.terms = {{f, g}}}, pointwise)),
                                    cong_argument(updater(g), Thm::assume(same_record))});
    return export_rule(discharge(std::vector{same_record, holds, agree}, equation));
  };
  return {rule(Term::equation(known, v), Thm::sym(is_known)), rule(Term::equation(v, known), is_known)};
}

}  // namespace scholium
