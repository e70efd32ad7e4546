#include "tactics/packages/datatype/relator.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/containers.hpp"
#include "tactics/packages/datatype/family_function.hpp"
#include "tactics/packages/datatype/family_rewriter.hpp"
#include "tactics/packages/datatype/relator_induction.hpp"
#include "tactics/packages/datatype/relator_laws.hpp"
#include "tactics/packages/datatype/relator_rules.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/analysis_rules.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Adds the type variables of `type` that stand where no relation can be lifted, as on the left of ⇒.
void gather_dead(const Theory& theory, Type type, std::span<const Member> own, std::vector<Type>& dead) {
  if (type.is_variable() || std::ranges::count(own, type, &Member::type) != 0) return;
  const Relator* relator = find_relator(theory, type.op());
  for (std::size_t i = 0; i < type.arguments().size(); ++i) {
    const bool is_live = relator != nullptr   ? std::ranges::count(relator->live, i) != 0
                         : type.is_function() ? i == 1
                                              : type.is(library_type(theory, "set"));
    if (is_live) {
      gather_dead(theory, type.arguments()[i], own, dead);
    } else {
      dead = joined(dead, type_variables(type.arguments()[i]));
    }
  }
}

std::vector<std::size_t> live_parameters(const Theory& theory, std::span<const Member> own) {
  const std::span<const Type> parameters = own.front().type.arguments();
  if (parameters.empty() || find_library_theorem(theory, "relator_simps") == nullptr) return {};
  std::vector<Type> dead;
  for (const Member& member : own) {
    for (const Variant& variant : member.variants) {
      for (const Term& argument : variant.arguments) gather_dead(theory, argument.type(), own, dead);
    }
  }
  std::vector<std::size_t> live;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (std::ranges::count(dead, parameters[i]) == 0) live.push_back(i);
  }
  return live;
}

/// λy. ∃ys. y = C ys ∧ each argument is related to its y
Term related_to_variant(const Theory& theory, const Relations& relations, const Variant& variant,
                        std::span<const Term> given) {
  const Term y = relations.other_value(variant.value.type());
  const Term other = relations.counterpart(variant);
  const std::vector<Term> parts =
      joined({Term::equation(y, other)}, related_arguments(theory, variant.value, other, given));
  return Term::lambda(y, make_ex(spine_of(other).arguments, make_conj(parts)));
}

Term holds_of_variant(const Theory& theory, const Variant& variant, std::span<const Term> given) {
  return make_conj(mapped(variant.arguments, [&](const Term& argument) {
    return beta_apply(lift_predicate(theory, argument.type(), given), argument);
  }));
}

/// `t.rel_t`, unless the user has given that name to a constructor, a selector or a discriminator.
Name name_for(const DatatypeSpec& spec, Name chosen, const std::string& stem) {
  if (chosen != Name()) return chosen;
  const Name name = variant_name(stem + "_" + spec.name.str(), [&](Name candidate) {
    return std::ranges::any_of(spec.constructors, [&](const ConstructorSpec& constructor) {
      return constructor.name == candidate || constructor.discriminator == candidate ||
             std::ranges::count(constructor.arguments, candidate, &ArgumentSpec::selector) != 0;
    });
  });
  return spec.name.str() + "." + name.str();
}

std::vector<Name> constructor_cases(std::span<const Member> members) {
  std::vector<Name> names;
  for (const Member& member : members) {
    for (const Variant& variant : member.variants) names.push_back(base_name(variant.constructor.name()));
  }
  return names;
}

Fact consuming_rule(const Thm& rule, std::span<const Member> members) {
  Fact fact = with_case_names(rule, constructor_cases(members));
  fact.consumes = 1;
  return fact;
}

/// Derives and stores the facts about the first `count` members. For a type that is not new, the facts that it has
/// stay, and so do the rules that `cases` and `induct` choose.
Theory note_relator_facts(const Theory& background, const FreeFamily& family, std::size_t count, bool is_new) {
  const std::span<const Member> own = std::span(family.members).first(count);
  const std::vector<RelatorLaws> laws = derive_relator_laws(background, family, count);
  const RelatorInduction induction = relator_induction(background, family, count);
  Theory theory = background;
  std::string joint_stem;
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = own[i].type;
    const auto note = [&](const std::string& name, const std::vector<Thm>& theorems, RuleRole role = RuleRole::None) {
      const std::string qualified = stem_of(type) + "." + name;
      if (is_new || !find_facts(background, qualified)) theory = note_rules(theory, qualified, theorems, role);
    };
    const ConstructorRules rules = derive_constructor_rules(background, own[i]);
    note("rel_inject", rules.inject, RuleRole::Simp);
    note("rel_distinct", rules.distinct, RuleRole::Simp);
    note("rel_intros", rules.intros);
    note("pred_inject", rules.pred_inject, RuleRole::Simp);
    for (const auto& [name, theorems] : laws[i].facts) note(name, theorems);
    const Fact cases = consuming_rule(rules.cases, own.subspan(i, 1));
    const Fact induct = consuming_rule(induction.rules[i], own);
    theory = add_fact(add_fact(theory, stem_of(type) + ".rel_cases", cases), stem_of(type) + ".rel_induct", induct);
    theory = add_relator(theory, type.op(), laws[i].relator);
    joint_stem += (i == 0 ? "" : "_") + stem_of(type);
    if (!is_new) continue;
    theory = add_predicate_rule(theory, Analysis::Cases, laws[i].relator.relator, cases);
    theory = add_predicate_rule(theory, Analysis::Induction, laws[i].relator.relator, induct);
    theory = add_to_simps(theory, type, joined(rules.inject, rules.distinct));
  }
  if (count == 1) return theory;
  return add_fact(theory, joint_stem + ".rel_induct", with_case_names(induction.joint, constructor_cases(own)));
}

Theory define_live_relators(const Theory& background, const FreeFamily& family, std::span<const DatatypeSpec> specs,
                            const std::vector<std::size_t>& live) {
  const Relations relations(family.members.front().type, live);
  const std::vector<Term> predicates = predicate_variables("P", relations.sources);
  using Known = std::span<const Term>;
  const auto with = [](const std::vector<Term>& variables, Known known) {
    return joined(variables, {known.begin(), known.end()});
  };
  const DefinedOverFamily relators = define_over_family(
      background, family,
      {mapped(specs, [](const DatatypeSpec& spec) { return name_for(spec, spec.relator, "rel"); }), relations.variables,
       [&](Type type) { return Type::function(substitute(relations.to_targets, type), Type::boolean()); },
       [&](const Variant& variant, Known known) {
         return related_to_variant(background, relations, variant, with(relations.variables, known));
       },
       [&](const Term& value, Known known) {
         return lift_relation(background, value.type(), with(relations.variables, known))(value);
       }});
  const DefinedOverFamily predicators = define_over_family(
      relators.theory, family,
      {mapped(specs, [](const DatatypeSpec& spec) { return name_for(spec, spec.predicator, "pred"); }), predicates,
       [](Type) { return Type::boolean(); },
       [&](const Variant& variant, Known known) {
         return holds_of_variant(background, variant, with(predicates, known));
       },
       [&](const Term& value, Known known) {
         return lift_predicate(background, value.type(), with(predicates, known))(value);
       }});
  Theory theory = predicators.theory;
  for (std::size_t i = 0; i < specs.size(); ++i) {
    theory = add_relator(
        theory, family.members[i].type.op(),
        {relators.constants[i], predicators.constants[i], live, relators.equations[i], predicators.equations[i]});
  }
  return note_relator_facts(theory, family, specs.size(), true);
}

/// The left side of the first of `equations`, which is a constant applied to at least `count` arguments.
const Term& first_left_side(std::span<const Thm> equations, std::size_t count) {
  if (equations.empty()) throw ProofError("expected an equation for each constructor");
  const Term& statement = equations.front().conclusion();
  if (statement.is_equation() && head_of(statement.left()).is_constant() && argument_count(statement.left()) >= count)
    return statement.left();
  throw ProofError("expected the equation of a relator or a predicator at a constructor, but found ", statement);
}

Thm equation_stating(const Thm& equation, const Term& wanted) {
  const std::optional<Bindings> instance = match(equation.conclusion(), wanted);
  if (!instance) throw ProofError("expected the equation ", wanted, ", but found ", equation);
  return restate((*instance)(equation), wanted);
}

}  // namespace

Theory define_relators(const Theory& theory, const FreeFamily& family, std::span<const DatatypeSpec> specs) {
  const bool is_named = std::ranges::any_of(
      specs, [](const DatatypeSpec& spec) { return spec.relator != Name() || spec.predicator != Name(); });
  const std::vector<std::size_t> live = live_parameters(theory, std::span(family.members).first(specs.size()));
  if (live.empty()) {
    if (!is_named) return theory;
    throw ProofError(specs.front().name, " has no relator and no predicator: they need a parameter that occurs ",
                     "neither to the left of ⇒ nor in a type that has no relator");
  }
  try {
    return define_live_relators(theory, family, specs, live);
  } catch (const UnprovedLaw&) {
    if (is_named) throw;
    return theory;
  }
}

Theory register_relator(const Theory& background, std::span<const Thm> relating, std::span<const Thm> holding) {
  const Term& first = first_left_side(relating, 3);
  const Datatype* datatype = find_datatype(background, first.left().type());
  if (datatype == nullptr) throw ProofError(first.left().type(), " is not a datatype");
  const Type type = datatype->type;
  if (find_relator(background, type.op()) != nullptr) throw ProofError(type, " has a relator already");
  const std::size_t constructors = datatype->constructors.size();
  if (relating.size() != constructors || holding.size() != constructors)
    throw ProofError("expected an equation for each of the ", constructors, " constructors, in both lists");
  const FreeFamily family = container_family(background, {&type, 1});
  Relator relator{head_of(first).constant(), head_of(first_left_side(holding, 2)).constant(),
                  live_parameters(background, family.members)};
  if (relator.live.empty()) throw ProofError(type, " has no parameter that a relation could be lifted from");

  const Theory theory = add_relator(background, type.op(), relator);
  const Relations relations(type, relator.live);
  const std::vector<Term> predicates = predicate_variables("P", relations.sources);
  for (const Variant& variant : family.members.front().variants) {
    const Term y = relations.other_value(type);
    const Term related = lift_relation(theory, type, relations.variables)(variant.value)(y);
    const Term meaning = beta_apply(related_to_variant(theory, relations, variant, relations.variables), y);
    const Thm pointwise = equation_stating(relating[variant.position], Term::equation(related, meaning));
    relator.relating.push_back(export_rule(extensionality(y, pointwise)));
    const Term holds = lift_predicate(theory, type, predicates)(variant.value);
    relator.holding.push_back(export_rule(equation_stating(
        holding[variant.position], Term::equation(holds, holds_of_variant(theory, variant, predicates)))));
  }
  return note_relator_facts(add_relator(background, type.op(), relator), family, 1, false);
}

}  // namespace scholium
