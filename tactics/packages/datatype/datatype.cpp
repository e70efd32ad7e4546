#include "tactics/packages/datatype/datatype.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/construction.hpp"
#include "tactics/packages/datatype/functor.hpp"
#include "tactics/packages/datatype/functor_laws.hpp"
#include "tactics/packages/datatype/relator.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/datatype/selectors.hpp"
#include "tactics/packages/datatype/size.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

std::vector<Name> constructor_names(const Family& family) {
  std::vector<Name> names;
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) names.push_back(base_name(variant.constructor.name()));
  }
  return names;
}

/// The type of the values that `induction` is about, with plain variables for its parameters.
Type subject_of(const Thm& induction) {
  const Term& conclusion = conclusion_of(induction.conclusion());
  if (!conclusion.is_application() || !is_schematic(conclusion.function()) || !is_schematic(conclusion.argument())) {
    throw ProofError("an induction rule must conclude ?P ?x, but this one concludes ", conclusion);
  }
  const Type type = conclusion.argument().type();
  if (type.is_variable() || !std::ranges::equal(type.arguments(), type_variables(type))) {
    throw ProofError("a datatype must be a type operator applied to distinct variables, which ", type, " is not");
  }
  return Type::apply(type.op(),
                     mapped(type.arguments(), [](Type parameter) { return Type::variable(parameter.name()); }));
}

/// The constructor, as it makes values of `type`, that a case equation is about.
Term constructor_in(const Thm& equation, Type type) {
  const Term& statement = equation.conclusion();
  if (statement.is_equation() && statement.left().is_application() && head_of(statement.left()).is_constant()) {
    const Term& head = head_of(statement.left().argument());
    TypeSubstitution instance;
    if (head.is_constant() && match_type(result_type(head.type()), type, instance)) {
      return Term::constant(head.constant(), substitute(instance, head.type()));
    }
  }
  throw ProofError("expected the equation of a case constant at a constructor of ", type, ", but found ", statement);
}

CaseAnalysis analysis_from(const Member& member, std::span<const Thm> equations) {
  std::vector<Term> branches = branch_variables(member);
  const Term applied = call(head_of(lhs(equations.front())).constant(), joined(branches, {member.value}));
  const Term& function = applied.function();
  std::vector<Thm> instances = mapped(member.variants, [&](const Variant& variant) {
    return conclude(equations[variant.position],
                    Term::equation(function(variant.value), apply_all(branches[variant.position], variant.arguments)));
  });
  return {function, std::move(branches), std::move(instances)};
}

}  // namespace

Theory define_datatypes(const Theory& background, std::span<const DatatypeSpec> specs) {
  const FreeFamily family = construct_family(background, specs);
  Theory theory = background;
  for (std::size_t i = 0; i < specs.size(); ++i) {
    theory = add_type(theory, family.members[i].type.op());
    for (const Variant& variant : family.members[i].variants)
      theory = add_constant(theory, variant.constructor.constant());
    theory = add_constant(theory, head_of(family.cases[i].function).constant());
  }
  theory = add_datatypes(theory, family, specs.size(), constructor_names(family.members));
  theory = define_functors(theory, family, specs);
  theory = derive_functor_laws(theory, family, specs.size());
  theory = define_relators(theory, family, specs);
  theory = define_sizes(theory, family, specs.size());
  for (std::size_t i = 0; i < specs.size(); ++i) theory = define_selectors(theory, family.members[i], specs[i]);
  return theory;
}

Theory register_datatype(const Theory& theory, const Fact& induction, std::span<const Thm> case_equations) {
  const Type type = subject_of(induction.thm);
  if (find_datatype(theory, type) != nullptr) throw ProofError(type, " is a datatype already");
  if (case_equations.empty()) throw ProofError("a datatype needs at least one constructor");
  const MemberOutline outline = outline_of(
      type, mapped(case_equations, [&](const Thm& equation) { return constructor_in(equation, type); }), {&type, 1});
  FreeFamily family{.members = make_family({&outline, 1})};
  const Member& member = family.members.front();
  family.cases.push_back(analysis_from(member, case_equations));

  const Term wanted =
      make_rule({}, induction_premises(family.members, {&member.predicate, 1}), member.predicate(member.value));
  const std::optional<Bindings> instance = match(induction.statement(), wanted);
  if (!instance) throw ProofError("for these constructors the induction rule must be ", wanted);
  family.induction.push_back(restate((*instance)(induction.thm), wanted));
  const bool is_named = induction.case_names.size() == member.variants.size();
  return add_datatypes(theory, family, 1, is_named ? induction.case_names : constructor_names(family.members));
}

}  // namespace scholium
