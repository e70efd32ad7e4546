#include "tactics/locales/define_class.hpp"

#include <algorithm>

#include "kernel/definitions.hpp"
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

Type class_parameter() { return schematic_type("'a"); }

/// Sorts are not checked: the type is not yet known to be a member.
Thm at_member(const Thm& theorem, Type member) { return Thm::substitute({{{class_parameter(), member}}, {}}, theorem); }

/// From ⊢ c = (λ_. φ), ⊢ OFCLASS('a, c) = φ.
Thm claim_equation(const Thm& definition) {
  const Type member = lhs(definition).type().domain().arguments().front();
  const Thm of_class = Thm::substitute({{{Type::variable("'a"), member}}, {}}, itself().of_class_def);
  const Term predicate = lhs(definition), type = type_term(member);
  return Thm::trans(apply_definition(of_class, {&predicate, 1}), apply_definition(definition, {&type, 1}));
}

void add_missing(const Theory& theory, Type type, Name name, std::vector<Name>& missing) {
  if (std::ranges::count(missing, name) != 0 || classes_of(theory).has_sort(type, Sort(std::vector{name}))) return;
  for (const Name parent : class_named(theory, name).parents.classes()) add_missing(theory, type, parent, missing);
  missing.push_back(name);
}

}  // namespace

Type type_of_class(Name full_name) { return Sort(std::vector{full_name}).variable("'a", kFixedSerial); }
std::string qualifiers_of_class(Name name) { return base_name(name).str() + "_class?."; }

DefinedClass define_class(const Theory& background, const ClassSpecification& specification) {
  const Name name = background.qualify(specification.name);
  const Sort parents = Sort::of(specification.type);
  const TypeSubstitution to_member{{specification.type, Sort(std::vector{name}).variable("'a")}};
  Substitution general{{{specification.type, class_parameter()}}, {}};

  Theory theory = background.with_naming({qualifiers_of_class(name)});
  std::vector<Constant> operations;
  for (const Term& variable : specification.operations) {
    operations.push_back(
        Constant::declare_overloadable(theory.qualify(variable.name()), substitute(to_member, variable.type())));
    theory = add_constant(theory, operations.back());
    const Type type = substitute(general.types, variable.type());
    general.terms.emplace_back(Term::variable(variable.name(), type, kFixedSerial),
                               Term::constant(operations.back(), type));
  }
  theory = theory.with_naming(background.naming());

  std::vector<Term> rules = mapped(parents.classes(), [&](Name parent) {
    return make_claim(class_parameter(), class_named(theory, parent).predicate);
  });
  const std::size_t parent_count = rules.size();
  for (const Term& law : specification.laws) rules.push_back(substitute(general, law));
  const Term body = Term::lambda(fresh_local("type", type_term(class_parameter()).type()), conjoined_rules(rules));
  const ConstantDefinition predicate = Definitions::define(name.str() + "_class", body);
  const PredicateLaws laws = laws_of_predicate(claim_equation(predicate.theorem), rules);

  theory = add_constant(theory, predicate.constant);
  theory = add_class(theory, {name, predicate.constant, parents, operations, laws.introduction});
  theory = add_fact(theory, specification.name.str() + "_class.intro", laws.introduction);
  DefinedClass defined{theory, {}};
  for (std::size_t i = 0; i < rules.size(); ++i) {
    if (i < parent_count) defined.theory = add_subclass(defined.theory, laws.consequences[i]);
    if (i >= parent_count) defined.laws.push_back(at_member(laws.consequences[i], type_of_class(name)));
  }
  return defined;
}

std::vector<Name> missing_classes(const Theory& theory, Type type, Sort sort) {
  std::vector<Name> missing;
  for (const Name name : sort.classes()) add_missing(theory, type, name, missing);
  return missing;
}

Theory add_membership(const Theory& theory, const Thm& membership) {
  const Type type = claimed_type(membership.conclusion());
  if (!type.is_variable()) {
    Substitution general;
    for (const Type variable : type.arguments())
      general.types.emplace_back(variable, with_serial(variable, kSchematicSerial));
    return add_class_instance(theory, Thm::substitute(general, membership));
  }
  const Term narrower = make_claim(type, class_named(theory, Sort::of(type).classes().front()).predicate);
  return add_subclass(theory,
                      Thm::substitute({{{type, class_parameter()}}, {}}, undischarge(discharge(narrower, membership))));
}

Tactic introduce_class(const Theory& theory) {
  return [theory](const State& state) -> Seq<State> {
    if (state.is_finished() || !is_claim(state.goal().conclusion)) return {};
    const Term goal = state.goal().conclusion;
    const Classes& classes = classes_of(theory);
    const Type type = claimed_type(goal);
    Map<Term, Thm> introduced;
    const auto proof_of = [&](const Term& claim) {
      const Thm* known = introduced.find(claim);
      return known != nullptr ? *known : classes.prove(claim).value();
    };
    std::vector<Term> laws;
    for (const Name name : missing_classes(theory, type, Sort(std::vector{classes.claimed_class(goal)}))) {
      Thm rest = at_member(class_named(theory, name).introduction, type);
      for (const Term& premise : premises_of(rest.conclusion())) {
        if (!is_claim(premise) && std::ranges::count(laws, premise) == 0) laws.push_back(premise);
        rest = modus_ponens(rest, is_claim(premise) ? proof_of(premise) : Thm::assume(premise));
      }
      introduced.set(rest.conclusion(), rest);
    }
    return state.reduce(discharge(laws, proof_of(goal)), laws.size());
  };
}

}  // namespace scholium
