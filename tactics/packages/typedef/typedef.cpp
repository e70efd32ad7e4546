#include "tactics/packages/typedef/typedef.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "kernel/overloading.hpp"
#include "tactics/logic/arbitrary.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

Term predicate_of(const Theory& theory, const Term& carrier) {
  const Type type = carrier.type();
  if (type.is_function() && type.range() == Type::boolean()) return carrier;
  const std::optional<TypeOp> set = find_library_type(theory, "set");
  if (!set || !type.is(*set)) {
    throw ProofError("a type is defined by a set or a predicate, but ", carrier, " has the type ", type);
  }
  const Term element = fresh_local("x", type.arguments().front());
  return Term::lambda(element, call(library_constant(theory, "member"), {element, carrier}));
}

/// The kernel wants every parameter to occur in the predicate, so this adds a redex for those that do not.
Term mentioning(Term predicate, std::span<const Type> parameters) {
  const std::vector<Type> present = type_variables(predicate);
  for (const Type parameter : parameters) {
    if (std::ranges::find(present, parameter) != present.end()) continue;
    predicate = Term::lambda(fresh_local("_", parameter), predicate)(arbitrary(parameter));
  }
  return predicate;
}

/// An overloaded constant that is left when all definitions in `term` have been unfolded.
std::optional<Term> open_dependency(const Theory& theory, const Term& term) {
  std::vector<Term> uses = overloaded_uses(term);
  for (std::size_t i = 0; i < uses.size(); ++i) {
    const Term use = uses[i];
    std::optional<Term> body;
    for (const Thm& definition : instance_definitions(theory, use.constant())) {
      if (Substitution types; match_type(lhs(definition).type(), use.type(), types.types))
        body = substitute(types, rhs(definition));
    }
    if (!body) return use;
    for (const Term& further : overloaded_uses(*body)) {
      if (std::ranges::count(uses, further) == 0) uses.push_back(further);
    }
  }
  return std::nullopt;
}

/// The kernel's definition, from ⊢ P t. The constants are general even if the parameters are fixed by a locale.
TypeDefinition define_from_witness(const Theory& theory, const TypedefSpec& spec, const Thm& witness) {
  Substitution loosen;
  Substitution restore;
  const std::vector<Type> parameters = mapped(spec.parameters, [&](Type parameter) {
    const Type plain = with_serial(parameter, 0);
    loosen.types.emplace_back(parameter, plain);
    restore.types.emplace_back(plain, parameter);
    return plain;
  });
  const auto define = [&](const Thm& theorem) {
    return Definitions::define_type(theory.qualify(spec.name), theory.qualify(spec.abs), theory.qualify(spec.rep),
                                    parameters, theorem);
  };
  if (parameters == spec.parameters) return define(witness);
  TypeDefinition defined = define(Thm::substitute(loosen, witness));
  defined.abs_rep = Thm::substitute(restore, defined.abs_rep);
  defined.rep_abs = Thm::substitute(restore, defined.rep_abs);
  return defined;
}

/// The type of the values with `predicate`, from ⊢ ∃x. predicate x. Its `rep_abs` is β-normal.
TypeDefinition define_subtype(const Theory& theory, const TypedefSpec& spec, const Term& predicate,
                              const Thm& nonempty) {
  const Term& inhabited = nonempty.conclusion();
  const auto define = [&](const Term& defining, const Thm& chosen) {
    const Term witness = call(Constant::choice(), {inhabited.argument()});
    TypeDefinition defined =
        define_from_witness(theory, spec, coerce(chosen, mentioning(defining, spec.parameters)(witness)));
    defined.rep_abs = beta_normal(defined.rep_abs);
    return defined;
  };
  if (nonempty.hypotheses().empty()) return define(predicate, ex_choose(nonempty));

  // The kernel takes no hypotheses, so where they fail and the set is empty, the type has all values instead.
  const Term x = fresh_local("x", predicate.type().domain());
  TypeDefinition defined = define(Term::lambda(x, make_imp(inhabited, beta_apply(predicate, x))),
                                  imp_intro(inhabited, ex_choose(Thm::assume(inhabited))));
  const Term& conditional = lhs(defined.rep_abs);
  const Thm unconditional = iff_intro(imp_intro(inhabited, Thm::assume(conditional.right())),
                                      modus_ponens(Thm::assume(conditional), Thm::assume(inhabited)));
  defined.rep_abs = Thm::cut(nonempty, Thm::trans(unconditional, defined.rep_abs));
  return defined;
}

/// The facts about a bijection between a type and the values that satisfy a predicate.
class Bijection {
 public:
  Bijection(const TypeDefinition& defined, Term predicate)
      : rep_(lhs(defined.abs_rep).argument().function()),
        abs_(lhs(defined.abs_rep).function()),
        predicate_(std::move(predicate)),
        abs_rep_(generalize(rhs(defined.abs_rep), defined.abs_rep)),
        rep_abs_(generalize(rhs(defined.rep_abs).right(), defined.rep_abs)),
        x_(abstract("x")),
        y_(concrete("y")),
        goal_(fresh_local("P", Type::boolean())) {}

  Thm rep_in() const {
    return Thm::eq_mp(Thm::sym(specialize(rep_abs_, rep_(x_))), cong_argument(rep_, rep_inverse(x_)));
  }
  Thm rep_inverse() const { return rep_inverse(x_); }
  Thm abs_inverse() const { return discharge(inside(y_), abs_inverse(y_)); }

  /// By `introduction`, which is about a set or a predicate ?A, as `carrier` is.
  Thm type_definition(const Thm& introduction, const Term& carrier) const {
    const std::vector<Thm> laws{generalize(x_, rep_in()), generalize(x_, rep_inverse()), generalize(y_, abs_inverse())};
    return modus_ponens(instance_where(introduction, {{"Rep", rep_}, {"Abs", abs_}, {"A", carrier}}), laws);
  }

  Thm rep_inject() const {
    const Term other = abstract("y");
    return injectivity(rep_inverse(x_), rep_inverse(other));
  }
  Thm abs_inject() const {
    const Term other = concrete("x");
    return discharge(inside(other), discharge(inside(y_), injectivity(abs_inverse(other), abs_inverse(y_))));
  }

  Thm rep_cases() const {
    const Term premise = make_rule_all(x_, make_rule_imp(Term::equation(y_, rep_(x_)), goal_));
    const Thm proved = modus_ponens(specialize(Thm::assume(premise), abs_(y_)), Thm::sym(abs_inverse(y_)));
    return discharge(inside(y_), discharge(premise, proved));
  }
  Thm abs_cases() const {
    const Term premise =
        make_rule_all(y_, make_rule_imp(Term::equation(x_, abs_(y_)), make_rule_imp(inside(y_), goal_)));
    const Thm instance = modus_ponens(specialize(Thm::assume(premise), rep_(x_)), Thm::sym(rep_inverse(x_)));
    return discharge(premise, modus_ponens(instance, rep_in()));
  }

  Thm rep_induct() const {
    const Term property = fresh_local("P", Type::function(y_.type(), Type::boolean()));
    const Term premise = make_rule_all(x_, property(rep_(x_)));
    const Thm proved = Thm::eq_mp(cong_argument(property, abs_inverse(y_)), specialize(Thm::assume(premise), abs_(y_)));
    return discharge(inside(y_), discharge(premise, proved));
  }
  Thm abs_induct() const {
    const Term property = fresh_local("P", Type::function(x_.type(), Type::boolean()));
    const Term premise = make_rule_all(y_, make_rule_imp(inside(y_), property(abs_(y_))));
    const Thm instance = modus_ponens(specialize(Thm::assume(premise), rep_(x_)), rep_in());
    return discharge(premise, Thm::eq_mp(cong_argument(property, rep_inverse(x_)), instance));
  }

 private:
  Term abstract(Name name) const { return fresh_local(name, rep_.type().domain()); }
  Term concrete(Name name) const { return fresh_local(name, rep_.type().range()); }
  Term inside(const Term& value) const { return beta_normal(predicate_(value)); }
  Thm rep_inverse(const Term& value) const { return specialize(abs_rep_, value); }
  Thm abs_inverse(const Term& value) const {
    return Thm::eq_mp(specialize(rep_abs_, value), Thm::assume(inside(value)));
  }

  /// From ⊢ g (f a) = a and ⊢ g (f b) = b, ⊢ (f a = f b) = (a = b).
  static Thm injectivity(const Thm& first, const Thm& second) {
    const Term& image = lhs(first).argument();
    const Thm same_images = Thm::assume(Term::equation(image, lhs(second).argument()));
    return iff_intro(calculate({Thm::sym(first), cong_argument(lhs(first).function(), same_images), second}),
                     cong_argument(image.function(), Thm::assume(Term::equation(rhs(first), rhs(second)))));
  }

  Term rep_, abs_, predicate_;
  Thm abs_rep_, rep_abs_;
  Term x_, y_, goal_;
};

Fact rule_with_case(const Thm& theorem, Name case_name, std::size_t consumes) {
  Fact fact(export_rule(theorem));
  fact.case_names = {case_name};
  fact.consumes = consumes;
  return fact;
}

}  // namespace

Term typedef_obligation(const Theory& theory, const TypedefSpec& spec) {
  const Term predicate = predicate_of(theory, spec.carrier);
  for (const Term& variable : free_variables(predicate)) {
    throw ProofError("the set that defines a type cannot depend on the variable ", variable);
  }
  for (const Type variable : type_variables(predicate)) {
    if (std::ranges::find(spec.parameters, variable) != spec.parameters.end()) continue;
    throw ProofError("the type variable ", variable, " is not a parameter of ", spec.name);
  }
  if (!spec.is_overloaded && !is_in_force(theory, Convenience::TypedefOverloaded)) {
    if (const std::optional<Term> use = open_dependency(theory, predicate)) {
      throw ProofError(spec.name, " depends on the overloaded constant ", base_name(use->name()), " :: ", use->type(),
                       "\nhint: write (overloaded) after the keyword");
    }
  }
  const Term element = fresh_local("x", predicate.type().domain());
  return make_ex(element, beta_apply(predicate, element));
}

DefinedType define_typedef(const Theory& background, const TypedefSpec& spec, const Thm& nonempty) {
  const Term predicate = predicate_of(background, spec.carrier);
  const TypeDefinition defined =
      define_subtype(background, spec, predicate, coerce(nonempty, typedef_obligation(background, spec)));
  Theory theory = add_constant(add_constant(add_type(background, defined.op), defined.rep), defined.abs);

  const Bijection bijection(defined, predicate);
  const auto note = [&](Name morphism, const char* suffix, const Fact& fact) {
    theory = add_fact(theory, morphism.str() + suffix, fact);
  };
  note(spec.rep, "", export_rule(bijection.rep_in()));
  note(spec.rep, "_inverse", export_rule(bijection.rep_inverse()));
  note(spec.abs, "_inverse", export_rule(bijection.abs_inverse()));
  note(spec.rep, "_inject", export_rule(bijection.rep_inject()));
  note(spec.abs, "_inject", export_rule(bijection.abs_inject()));
  note(spec.rep, "_cases", rule_with_case(bijection.rep_cases(), spec.rep, 1));
  note(spec.rep, "_induct", rule_with_case(bijection.rep_induct(), spec.rep, 1));
  const Fact cases = rule_with_case(bijection.abs_cases(), spec.abs, 0);
  const Fact induct = rule_with_case(bijection.abs_induct(), spec.abs, 0);
  note(spec.abs, "_cases", cases);
  note(spec.abs, "_induct", induct);
  theory = declare_type_rules(theory, defined.op, cases, induct);

  const Thm* introduction = find_library_theorem(
      theory, spec.carrier.type().is_function() ? "bijection_with_predicate" : "bijection_with_set");
  if (introduction == nullptr) return {theory, std::nullopt};
  const Thm summary = bijection.type_definition(*introduction, spec.carrier);
  return {add_fact(theory, "type_definition_" + spec.name.str(), export_rule(summary)), summary};
}

}  // namespace scholium
