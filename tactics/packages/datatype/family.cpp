#include "tactics/packages/datatype/family.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/name_space.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

std::vector<Type> first_domains(Type type, std::size_t count) {
  std::vector<Type> domains;
  for (; domains.size() < count; type = type.range()) domains.push_back(type.domain());
  return domains;
}

/// The arguments are named as in Isabelle: x21 is the first of the second constructor's several.
Variant make_variant(const MemberOutline& outline, std::size_t member, std::size_t position) {
  const Term& constructor = outline.constructors[position];
  const Recurrences& recurrences = outline.recurrences[position];
  std::vector<Term> arguments = fresh_locals(numbered("x", position, outline.constructors.size()),
                                             first_domains(constructor.type(), recurrences.size()));
  Term value = apply_all(constructor, arguments);
  return {member, position, constructor, recurrences, std::move(arguments), std::move(value)};
}

std::optional<Recurrence> recurrence_of(Type argument, std::span<const Type> family_types) {
  const auto found = std::ranges::find(family_types, result_type(argument));
  if (found == family_types.end()) return std::nullopt;
  return Recurrence{static_cast<std::size_t>(found - family_types.begin()), argument_types(argument).size()};
}

}  // namespace

Element::Element(const Term& argument, Recurrence recurrence)
    : indices(fresh_locals("i", first_domains(argument.type(), recurrence.depth))),
      value(beta_apply(argument, indices)) {}

Family make_family(std::span<const MemberOutline> outlines) {
  Family family;
  for (const MemberOutline& outline : outlines) {
    const std::size_t index = family.size();
    Member member{outline.type, fresh_local(base_name(outline.type.name()), outline.type),
                  fresh_local(numbered("P", index, outlines.size()), Type::function(outline.type, Type::boolean()))};
    for (std::size_t i = 0; i < outline.constructors.size(); ++i) {
      member.variants.push_back(make_variant(outline, index, i));
    }
    family.push_back(std::move(member));
  }
  return family;
}

MemberOutline outline_of(Type type, std::vector<Term> constructors, std::span<const Type> family_types) {
  std::vector<Recurrences> recurrences = mapped(constructors, [&](const Term& constructor) {
    return mapped(argument_types(constructor.type()),
                  [&](Type argument) { return recurrence_of(argument, family_types); });
  });
  return {type, std::move(constructors), std::move(recurrences)};
}

bool is_recursive(const Family& family) {
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) {
      if (std::ranges::any_of(variant.recurrences, &std::optional<Recurrence>::has_value)) return true;
    }
  }
  return false;
}

std::vector<Term> predicates_of(const Family& family) { return mapped(family, &Member::predicate); }

Member flat_member(const Datatype& datatype, Type type) {
  const MemberOutline outline = outline_of(type, constructors_at(datatype, type), {});
  return make_family({&outline, 1}).front();
}

Term case_function(const Datatype& datatype, Type type, const std::function<Term(const Variant&)>& branch) {
  std::optional<Type> result;
  const std::vector<Term> branches = mapped(flat_member(datatype, type).variants, [&](const Variant& variant) {
    const Term body = branch(variant);
    result = body.type();
    return lambda_all(variant.arguments, body);
  });
  return apply_all(case_constant_at(datatype, type, *result), branches);
}

std::vector<Term> branch_variables(const Member& member) {
  const Type result = fresh_type_variables(1, {&member.type, 1}).front();
  return fresh_locals("f", mapped(member.variants, [&](const Variant& variant) {
                        return function_type(types_of(variant.arguments), result);
                      }));
}

CaseAnalysis CaseAnalysis::of(const Datatype& datatype, const Member& member) {
  std::vector<Term> branches = branch_variables(member);
  const Term function =
      apply_all(case_constant_at(datatype, member.type, result_type(branches.front().type())), branches);
  return {function, std::move(branches), mapped(member.variants, [&](const Variant& variant) {
            return rewrite_with(datatype.cases[variant.position], function(variant.value)).value();
          })};
}

Substitution CaseAnalysis::choosing(std::span<const Term> others) const {
  Substitution substitution;
  match_type(branches.front().type(), others.front().type(), substitution.types);
  for (std::size_t i = 0; i < branches.size(); ++i) {
    substitution.terms.emplace_back(Term::variable(branches[i].name(), others[i].type(), branches[i].serial()),
                                    others[i]);
  }
  return substitution;
}

Term holds_throughout(const Term& argument, Recurrence recurrence, std::span<const Term> predicates) {
  const Element element(argument, recurrence);
  return make_rule(element.indices, {}, beta_apply(predicates[recurrence.member], element.value));
}

Term induction_premise(const Variant& variant, std::span<const Term> predicates) {
  const std::vector<Term> arguments = fresh_locals("x", types_of(variant.arguments));
  std::vector<Term> hypotheses;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (const auto& recurrence = variant.recurrences[i]) {
      hypotheses.push_back(holds_throughout(arguments[i], *recurrence, predicates));
    }
  }
  return make_rule(arguments, hypotheses,
                   beta_apply(predicates[variant.member], apply_all(variant.constructor, arguments)));
}

std::vector<Term> induction_premises(const Family& family, std::span<const Term> predicates) {
  std::vector<Term> premises;
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) premises.push_back(induction_premise(variant, predicates));
  }
  return premises;
}

Thm prove_premise(const Variant& variant, std::span<const Term> predicates, const InductionStep& step) {
  checkpoint();
  std::vector<Term> assumed;
  Hypotheses hypotheses(variant.arguments.size());
  for (std::size_t i = 0; i < hypotheses.size(); ++i) {
    if (const auto& recurrence = variant.recurrences[i]) {
      assumed.push_back(holds_throughout(variant.arguments[i], *recurrence, predicates));
      hypotheses[i] = Thm::assume(assumed.back());
    }
  }
  const Thm proved = coerce(step(variant, hypotheses), beta_apply(predicates[variant.member], variant.value));
  return generalize(variant.arguments, discharge(assumed, proved));
}

std::vector<Thm> prove_by_induction(const FreeFamily& family, std::span<const Term> predicates,
                                    const InductionStep& step) {
  std::vector<Thm> premises;
  for (const Member& member : family.members) {
    for (const Variant& variant : member.variants) premises.push_back(prove_premise(variant, predicates, step));
  }
  return mapped(family.induction, [&](const Thm& rule) {
    return modus_ponens(instantiate(predicates_of(family.members), predicates, rule), premises);
  });
}

}  // namespace scholium
