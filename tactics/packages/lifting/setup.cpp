#include "tactics/packages/lifting/setup.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/packages/datatype/relator_table.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/lifting/equalities.hpp"
#include "tactics/packages/lifting/quotients.hpp"
#include "tactics/packages/lifting/relations.hpp"
#include "tactics/packages/lifting/transfer_rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/analysis_rules.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

Thm with_plain_types(const Thm& theorem) {
  Substitution plain;
  for (const Type variable : type_variables(theorem.conclusion(), kSchematicTypeBit))
    plain.types.emplace_back(variable, with_serial(variable, 0));
  return substitute(plain, theorem);
}

/// Whether relations on the type variables of `type` induce one on it.
bool has_relator(const Theory& theory, Type type) {
  if (type.is_variable() || type_variables(type).empty()) return true;
  const Relator* relator = find_relator(theory, type.op());
  if (relator == nullptr && !type.is_function() && !type.is(library_type(theory, "set"))) return false;
  for (std::size_t i = 0; i < type.arguments().size(); ++i) {
    const Type part = type.arguments()[i];
    const bool is_live = relator == nullptr || std::ranges::count(relator->live, i) != 0;
    if (is_live ? !has_relator(theory, part) : !type_variables(part).empty()) return false;
  }
  return true;
}

/// Derives and declares the facts `t.…` of one type.
class LiftingSetup {
 public:
  LiftingSetup(Theory theory, Quotient quotient, const std::optional<Thm>& reflexive)
      : theory_(std::move(theory)), quotient_(std::move(quotient)), stem_(stem_of(quotient_.abstract_type())) {
    LiftedType type{{export_rule(quotient_.theorem)}, {}, {}};
    if (reflexive) type.reflexivity = {export_rule(*reflexive)};
    if (has_relator(theory_, quotient_.raw_type())) type.foldings = define_parametric_correspondence();
    theory_ = add_lifted_type(theory_, type);

    note_property("right_unique", quotient_.law(theory_, "Quotient_right_unique"));
    note_property("right_total", quotient_.law(theory_, "Quotient_right_total"));
    if (reflexive) {
      note_property("left_total", total_law("Quotient_left_total", *reflexive));
      note_property("bi_total", total_law("Quotient_bi_total", *reflexive));
    }
  }

  /// From ⊢ type_definition Rep Abs A and the definition of the correspondence.
  Theory for_subtype(const Thm& definition, const Thm& correspondence, bool is_total) && {
    const auto law = [&](Name name) { return match_mp(library_theorem(theory_, name), {definition, correspondence}); };
    note_property("left_unique", law("typedef_left_unique"));
    note_property("bi_unique", law("typedef_bi_unique"));
    note_transfer("rep_transfer", law("typedef_rep_transfer"));
    if (!is_total) note_domain(quotient_.law(theory_, "eq_onp_to_Domainp"));
    return theory_;
  }

  Theory for_quotient(const std::optional<Thm>& reflexive) && {
    note_transfer("rel_eq_transfer", quotient_.law(theory_, "Quotient_rel_eq_transfer"));
    if (reflexive) {
      note_transfer("id_abs_transfer", total_law("Quotient_id_abs_transfer", *reflexive));
      note("abs_eq_iff", total_law("Quotient_total_abs_eq_iff", *reflexive));
    } else {
      note_domain(quotient_.law(theory_, "Quotient_to_Domainp"));
    }
    const Thm induction = note("abs_induct", reflexive ? total_law("Quotient_total_abs_induct", *reflexive)
                                                       : quotient_.law(theory_, "Quotient_abs_induct"));
    return add_type_rule(theory_, Analysis::Induction, quotient_.abstract_type().op(), induction);
  }

 private:
  Thm total_law(Name name, const Thm& reflexive) const { return match_mp(quotient_.law(theory_, name), {reflexive}); }

  Thm note(const std::string& name, const Thm& theorem) {
    const Thm rule = export_rule(theorem);
    theory_ = add_fact(theory_, stem_ + "." + name, rule);
    return rule;
  }

  Thm folded(const Thm& theorem) const {
    return rewrite_by(theorem, fold_correspondences(theory_, theorem.conclusion()));
  }

  void note_transfer(const std::string& name, const Thm& theorem) {
    const Thm rule = note(name, folded(theorem));
    theory_ = declare_transfer_rule(theory_, rule);
  }

  /// From ⊢ bi_unique cr_t, the rule `bi_unique (list_all2 A) ⟹ bi_unique (pcr_t A)`.
  void note_property(const std::string& property, const Thm& theorem) {
    if (!elements_) return note_transfer(property, theorem);
    const Term premise = call(library_constant(theory_, property), {*elements_});
    note_transfer(property, discharge(premise, match_mp(library_theorem(theory_, property + "_OO"),
                                                        {Thm::assume(premise), theorem})));
  }

  /// From ⊢ Domainp cr_t = P.
  void note_domain(const Thm& theorem) {
    if (elements_)
      note_transfer("domain", instance_of(match_mp(library_theorem(theory_, "pcr_Domainp"), {theorem}), {*elements_}));
    note_transfer(elements_ ? "domain_eq" : "domain", theorem);
  }

  /// pcr_t A = list_all2 A OO cr_t, which also changes the type of the elements.
  std::vector<Thm> define_parametric_correspondence() {
    const Type raw = quotient_.raw_type();
    std::vector<Type> targets = type_variables(quotient_.abstract_type());
    const std::vector<Type> sources = fresh_type_variables(targets.size(), targets);
    std::erase_if(targets, [&](Type variable) { return std::ranges::count(type_variables(raw), variable) == 0; });
    TypeSubstitution to_sources;
    std::vector<Term> relations;
    Substitution to_equalities;
    for (std::size_t i = 0; i < targets.size(); ++i) {
      to_sources.emplace_back(targets[i], sources[i]);
      to_equalities.types.emplace_back(sources[i], targets[i]);
      const Name name = numbered("A", i, targets.size());
      relations.push_back(Term::variable(name, relation_type(sources[i], targets[i])));
      to_equalities.terms.emplace_back(Term::variable(name, equality_on(targets[i]).type()), equality_on(targets[i]));
    }
    const Term elements = lift_relation(theory_, substitute(to_sources, raw), relations);
    if (!relations.empty()) elements_ = elements;
    const Term body = call(library_constant(theory_, "relcompp"), {elements, quotient_.correspondence()});
    const Defined defined = define_constant(theory_, "pcr_" + stem_, lambda_all(relations, body));
    theory_ = add_fact(defined.theory, "pcr_" + stem_ + "_def", export_rule(defined.definition));

    const Thm applied = apply_definition(defined.definition, relations);
    Thm plain = substitute(to_equalities, applied);
    plain = rewrite_rhs(plain, cong_binary(rhs(plain), fold_equalities(theory_, rhs(plain).left()), std::nullopt));
    plain = rewrite_rhs(plain, rewrite_with(library_theorem(theory_, "eq_OO"), rhs(plain)));
    return {export_rule(Thm::sym(applied)), Thm::sym(note("pcr_cr_eq", plain))};
  }

  Theory theory_;
  Quotient quotient_;
  std::string stem_;
  std::optional<Term> elements_;  ///< The `list_all2 A` of `pcr_t A`, if that takes relations.
};

void check_is_new_type(const Theory& theory, Type raw, Type abstract) {
  const std::vector<Type> parameters = type_variables(abstract);
  if (abstract.is_variable() || !std::ranges::equal(parameters, abstract.arguments()))
    throw ProofError("the abstract type must be an operator applied to distinct variables, but it is ", abstract);
  for (const Type variable : type_variables(raw)) {
    if (std::ranges::count(parameters, variable) == 0)
      throw ProofError("the raw type ", raw, " has the variable ", variable, ", which ", abstract, " lacks");
  }
  if (find_quotient(theory, abstract)) throw ProofError("lifting is already set up for ", abstract);
  for (std::vector<Type> parts{raw}; !parts.empty();) {
    const Type part = parts.back();
    parts.pop_back();
    if (part.is(abstract.op())) throw ProofError(abstract, " cannot be lifted from ", raw, ", which rests on it");
    parts.insert(parts.end(), part.arguments().begin(), part.arguments().end());
    if (const std::optional<Quotient> inner = find_quotient(theory, part)) parts.push_back(inner->raw_type());
  }
}

Theory setup_subtype(Theory theory, const Thm& definition) {
  const Term& abs = lhs(definition);
  check_is_new_type(theory, abs.type().domain(), abs.type().range());
  const Thm& copy = library_theorem(theory, "UNIV_typedef_to_Quotient");
  const Thm& comprehension = library_theorem(theory, "open_typedef_to_Quotient");
  const auto fits = [&](const Thm& rule) { return match(lhs(rule), definition.conclusion()).has_value(); };
  const Thm& rule = fits(copy)            ? copy
                    : fits(comprehension) ? comprehension
                                          : library_theorem(theory, "typedef_to_Quotient");

  const std::string stem = stem_of(abs.type().range());
  const Thm conditional = match_mp(rule, {definition});
  const Defined correspondence = define_constant(theory, "cr_" + stem, lhs(conditional).right());
  const Quotient quotient{match_mp(conditional, {correspondence.definition})};
  theory = add_fact(correspondence.theory, "cr_" + stem + "_def", export_rule(correspondence.definition));
  theory = add_fact(theory, "Quotient_" + stem, export_rule(quotient.theorem));
  return LiftingSetup(theory, quotient, prove_reflexive(theory, quotient.equivalence()))
      .for_subtype(definition, correspondence.definition, fits(copy));
}

}  // namespace

Theory setup_lifting(const Theory& theory, const Thm& definition, const std::optional<Thm>& reflexive) {
  const bool is_subtype = is_call(definition.conclusion(), library_constant(theory, "type_definition"), 3);
  if (!is_subtype && !is_call(definition.conclusion(), library_constant(theory, "Quotient"), 4))
    throw ProofError("expected a fact of type_definition or of Quotient, but this is ", definition);
  for (const Term& variable : unfixed_variables(definition.conclusion()))
    throw ProofError("lifting cannot depend on the variable ", variable);
  if (is_subtype && reflexive) throw ProofError("only a fact of Quotient comes with one of reflp");
  if (is_subtype) return setup_subtype(theory, with_plain_types(definition));

  const Quotient quotient{with_plain_types(definition)};
  check_is_new_type(theory, quotient.raw_type(), quotient.abstract_type());
  std::optional<Thm> total;
  if (reflexive) total = conclude(*reflexive, call(library_constant(theory, "reflp"), {quotient.equivalence()}));
  return LiftingSetup(theory, quotient, total).for_quotient(total);
}

}  // namespace scholium
