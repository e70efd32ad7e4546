#include "tactics/goals/forward.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

Thm with_unknown_types(const Thm& rule, Assignment& assignment) {
  Substitution loosened;
  for (const Type variable : type_variables(rule.conclusion(), kSchematicTypeBit)) {
    loosened.types.emplace_back(variable, assignment.fresh_unknown_type(variable));
  }
  return loosened.types.empty() ? rule : substitute(loosened, rule);
}

/// `rule` with each schematic variable replaced by a new unknown applied to `parameters`.
Thm with_unknowns(const Thm& rule, Assignment& assignment, Serial level, std::span<const Term> parameters) {
  const Thm typed = with_unknown_types(rule, assignment);
  Substitution loosened;
  for (const Term& variable : schematics_in(typed.conclusion())) {
    const Term unknown =
        assignment.fresh_unknown_at(level, variable.name(), function_type(types_of(parameters), variable.type()));
    loosened.terms.emplace_back(variable, apply_all(unknown, parameters));
  }
  return loosened.terms.empty() ? typed : substitute(loosened, typed);
}

/// A premise of the rule, and the fact that is to prove it.
struct Joint {
  OpenRule premise;
  Thm fact;
};

Thm join(const Thm& rule, std::span<const std::optional<Joint>> joints, const Assignment& assignment) {
  Resolver resolve(assignment);
  const auto resolved = [&](std::vector<Term> terms) {
    for (Term& term : terms) term = resolve(term);
    return terms;
  };
  Thm result = resolve(rule);
  std::vector<Term> remaining;
  for (const std::optional<Joint>& joint : joints) {
    const Term premise = result.conclusion().left();
    if (!joint) {
      remaining.push_back(premise);
      result = undischarge(result);
      continue;
    }
    const std::vector<Term> parameters = resolved(joint->premise.parameters);
    const std::vector<Term> assumptions = resolved(joint->premise.premises);
    Thm fact = resolve(joint->fact);
    for (const Term& needed : resolved(premises_of(joint->fact.conclusion()))) {
      remaining.push_back(make_rule(parameters, assumptions, needed));
      const Thm lifted = undischarge(specialize(Thm::assume(remaining.back()), parameters), assumptions.size());
      fact = modus_ponens(fact, lifted);
    }
    result = modus_ponens(result, close_rule(premise, parameters, fact));
  }
  return discharge(remaining, result);
}

/// Makes the unknowns that are newer than `oldest` schematic again.
Thm with_schematics(const Thm& theorem, Serial oldest, Serial oldest_type) {
  return export_rule(
      theorem, [&](const Term& variable) { return !is_unknown(variable) || variable.serial() < oldest; },
      [&](Type variable) { return !is_unknown(variable) || variable.serial() < oldest_type; });
}

/// An assignment whose new unknown types differ from those that the theorems already have.
Assignment assignment_beyond(const Thm& rule, std::span<const std::optional<Thm>> facts) {
  Assignment assignment;
  const auto pass = [&](const Thm& theorem) {
    for (const Type given : type_variables(theorem.conclusion(), kUnknownTypeBit)) {
      while (assignment.fresh_unknown_type(given).serial() < given.serial()) continue;
    }
  };
  pass(rule);
  for (const std::optional<Thm>& fact : facts) {
    if (fact) pass(*fact);
  }
  return assignment;
}

}  // namespace

Thm close_rule(const Term& rule, std::span<const Term> parameters, const Thm& conclusion) {
  if (is_rule_imp(rule)) return discharge(rule.left(), close_rule(rule.right(), parameters, conclusion));
  if (!is_rule_all(rule) || parameters.empty()) return coerce(conclusion, rule);
  const Term opened = beta_apply(rule.argument(), parameters.front());
  return generalize(parameters.front(), close_rule(opened, parameters.subspan(1), conclusion));
}

Seq<Thm> compose(const Thm& rule, std::span<const std::optional<Thm>> facts) {
  if (premises_of(rule.conclusion()).size() < facts.size()) return {};
  Assignment assignment = assignment_beyond(rule, facts);
  const Serial oldest_type = assignment.fresh_unknown_type("'a").serial();
  // The facts' variables get the lower level, so that theirs are the names that survive.
  const Serial level = fresh_unknown("", Type::boolean()).serial();
  const Thm loose_rule = with_unknowns(rule, assignment, level + 1, {});
  const std::vector<Term> premises = premises_of(loose_rule.conclusion());

  std::vector<std::optional<Joint>> joints(facts.size());
  std::vector<TermPair> pairs;
  for (std::size_t i = 0; i < facts.size(); ++i) {
    if (!facts[i]) continue;
    OpenRule premise = open_rule(premises[i]);
    const Thm fact = with_unknowns(*facts[i], assignment, level, premise.parameters);
    pairs.emplace_back(conclusion_of(fact.conclusion()), premise.conclusion);
    joints[i] = {std::move(premise), fact};
  }
  // An unknown that came with the theorems belongs to a goal, and is not this function's to assign.
  std::vector<Term> foreign;
  for (const auto& [a, b] : pairs) {
    for (const Term& unknown : unknowns_in(make_conj(a, b))) {
      if (unknown.serial() < level) foreign.push_back(unknown);
    }
  }
  return unify(assignment, std::move(pairs))
      .filter([foreign](const Assignment& unifier) {
        return std::ranges::none_of(foreign, [&](const Term& unknown) { return unifier.find(unknown) != nullptr; });
      })
      .map([loose_rule, joints, level, oldest_type](const Assignment& unifier) {
        return with_schematics(join(loose_rule, joints, unifier), level, oldest_type);
      });
}

Seq<Thm> compose_at(const Thm& fact, const Thm& rule, std::size_t position) {
  std::vector<std::optional<Thm>> facts(position);
  facts.emplace_back(fact);
  return compose(rule, facts);
}

Thm make_elim(const Thm& rule) {
  const std::vector<Term> variables = schematics_in(rule.conclusion());
  const Name name =
      variant_name("R", [&](Name taken) { return std::ranges::count(variables, taken, &Term::name) != 0; });
  std::vector<Term> premises = premises_of(rule.conclusion());
  const Thm conclusion = undischarge(rule, premises.size());
  premises.push_back(make_rule_imp(conclusion.conclusion(), schematic(name, Type::boolean())));
  return discharge(premises, modus_ponens(Thm::assume(premises.back()), conclusion));
}

Thm rotate_premises(const Thm& rule, std::ptrdiff_t count) {
  std::vector<Term> premises = premises_of(rule.conclusion());
  if (premises.empty()) return rule;
  const Thm conclusion = undischarge(rule, premises.size());
  const std::ptrdiff_t size = std::ssize(premises);
  std::rotate(premises.begin(), premises.begin() + (count % size + size) % size, premises.end());
  return discharge(premises, conclusion);
}

}  // namespace scholium
