#include "tactics/packages/inductive/relations.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_reduction.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/packages/inductive/greatest.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// The most detailed tuple of variables of which each of `members` is an instance.
Term common_shape(const Tuples& tuples, Type type, std::span<const Term> members) {
  if (members.empty() || !std::ranges::all_of(members, [&](const Term& member) { return tuples.is_pair(member); })) {
    return fresh_local("x", type);
  }
  std::vector<Term> lefts, rights;
  for (const Term& member : members) {
    lefts.push_back(member.left());
    rights.push_back(member.right());
  }
  const Term first = common_shape(tuples, lefts.front().type(), lefts);
  return tuples.pair(first, common_shape(tuples, rights.front().type(), rights));
}

/// What `member` has in the places of the variables of `shape`.
std::vector<Term> components_of(const Term& shape, const Term& member) {
  if (shape.is_variable()) return {member};
  return joined(components_of(shape.left(), member.left()), components_of(shape.right(), member.right()));
}

}  // namespace

InductiveRelations::InductiveRelations(const Theory& theory, const InductiveSpecification& specification)
    : theory_(theory), specification_(specification) {
  for (std::size_t k = 0; k < specification.constants.size(); ++k) add_relation(k);
  for (const auto& rule : specification.rules) system_.clauses.push_back(clause_of(rule.proposition));
}

/// A constant applied to the parameters.
Term InductiveRelations::applied(std::size_t position) const {
  Term term = specification_.constants[position];
  for (const Term& parameter : specification_.parameters) {
    if (!term.type().is_function() || term.type().domain() != parameter.type()) {
      throw ProofError("the parameter ", parameter, " of type ", parameter.type(), " cannot be the next argument of ",
                       term, ", of type ", term.type());
    }
    term = term(parameter);
  }
  return term;
}

Term InductiveRelations::solution(std::size_t position) const {
  return specification_.is_coinductive ? greatest_relation(system_, position) : system_.least(position);
}

void InductiveRelations::add_relation(std::size_t position) {
  const Term subject = applied(position);
  Type type = subject.type();
  if (defines_sets()) {
    if (!type.is(library_type(theory_, "set"))) {
      throw ProofError(subject, " has the type ", type, ", which is no set; its arguments must be listed after 'for'");
    }
    shapes_.push_back(shape_of_members(position));
    type = function_type(types_of(free_variables(shapes_.back())), Type::boolean());
  } else if (result_type(type) != Type::boolean()) {
    throw ProofError(subject, " has the type ", type, ", which does not end in bool; for a set, use inductive_set");
  }
  system_.relations.push_back(fresh_local(specification_.constants[position].name(), type));
}

Term InductiveRelations::shape_of_members(std::size_t position) {
  const Term set = applied(position);
  const Constant member = library_constant(theory_, "member");
  std::vector<Term> members;
  for (const auto& rule : specification_.rules) {
    const Term rest = replace(rule.proposition, [&](const Term& part) -> std::optional<Term> {
      if (!is_call(part, member, 2) || part.right() != set) return std::nullopt;
      members.push_back(part.left());
      return true_term();
    });
    uses_whole_set_ = uses_whole_set_ || occurs_in(set, rest);
  }
  if (uses_whole_set_) members.clear();
  return common_shape(Tuples(theory_), set.type().arguments().front(), members);
}

Term InductiveRelations::in_terms_of_relations(const Term& term) const {
  Term result = term;
  for (std::size_t k = 0; k < system_.relations.size(); ++k) {
    const Term subject = applied(k);
    const Term& relation = system_.relations[k];
    if (!defines_sets()) {
      result = replace(result, subject, relation);
      continue;
    }
    const Constant member = library_constant(theory_, "member");
    result = replace(result, [&](const Term& part) -> std::optional<Term> {
      if (part == subject) return call(library_constant(theory_, "Collect"), {relation});
      if (!is_call(part, member, 2) || part.right() != subject) return std::nullopt;
      return apply_all(relation, components_of(shapes_[k], part.left()));
    });
  }
  return result;
}

InductiveRule InductiveRelations::clause_of(const Term& rule) const {
  const auto refuse = [&](const auto&... reason) { throw ProofError(reason..., ", in the rule\n  ", rule); };
  const Term abstract = in_terms_of_relations(rule);
  for (std::size_t k = 0; k < system_.relations.size(); ++k) {
    const Term& constant = specification_.constants[k];
    if (abstract.mentions(constant)) refuse("the parameters must stay as they are in ", applied(k));
    const std::vector<Type> visible = type_variables(constant.type());
    for (const Type type : type_variables(rule)) {
      if (!is_fixed(type) && std::ranges::count(visible, type) == 0)
        refuse("the type of ", constant, " lacks the type variable ", type);
    }
  }
  OpenRule opened = open_rule(abstract);
  Spine conclusion = spine_of(opened.conclusion);
  const auto relation = std::ranges::find(system_.relations, conclusion.head);
  if (relation == system_.relations.end()) {
    refuse("the conclusion must be ", defines_sets() ? "a membership of " : "an application of ", applied(0));
  }
  for (const Term& argument : conclusion.arguments) {
    if (mentions_any(argument, system_.relations))
      refuse("an argument of the conclusion mentions what is being defined");
  }
  std::vector<Term> variables = unfixed_variables(abstract);
  const std::vector<Term> fixed = joined(system_.relations, specification_.parameters);
  std::erase_if(variables, [&](const Term& variable) { return std::ranges::count(fixed, variable) != 0; });
  return {joined(variables, opened.parameters), std::move(opened.premises),
          static_cast<std::size_t>(relation - system_.relations.begin()), std::move(conclusion.arguments)};
}

InductiveRelations::Definitions InductiveRelations::define() const {
  Definitions made{theory_, {}, {}};
  const std::vector<Term>& parameters = specification_.parameters;
  for (std::size_t k = 0; k < system_.relations.size(); ++k) {
    Term body = solution(k);
    if (defines_sets()) {
      const Term holds = beta_apply(body, free_variables(shapes_[k]));
      body = call(library_constant(theory_, "Collect"), {Tuples(theory_).abstract(shapes_[k], holds)});
    }
    const Defined defined =
        define_constant(made.theory, specification_.constants[k].name(), lambda_all(parameters, body));
    const Thm equation = apply_definition(defined.definition, parameters);
    made.theory = defined.theory;
    made.constants.push_back(defined.constant);
    made.equations.push_back(defines_sets() ? membership(k, equation) : equation);
  }
  return made;
}

/// From the definition of a set S, ⊢ (λx y. (x, y) ∈ S) = solution.
Thm InductiveRelations::membership(std::size_t position, const Thm& definition) const {
  const Term& shape = shapes_[position];
  const std::vector<Term> variables = free_variables(shape);
  const Thm unfolded = cong_argument(call(library_constant(theory_, "member"), {shape}), definition);
  const Thm collected = rewrite_rhs(unfolded, rewrite_with(library_theorem(theory_, "mem_Collect_eq"), rhs(unfolded)));
  const Thm equation =
      rewrite_rhs(collected, prove_case_reduction(theory_, rhs(collected), beta_apply(solution(position), variables)));
  return abstract_all(variables, equation);
}

Thm InductiveRelations::restore_sets(const Thm& theorem) const {
  if (!uses_whole_set_) return theorem;
  const Thm& rule = library_theorem(theory_, "Collect_mem_eq");
  return rewrite_by(theorem,
                    bottom_up(theorem.conclusion(), [&](const Term& part) { return rewrite_with(rule, part); }));
}

}  // namespace scholium
