#include "tactics/packages/typedef/typedef.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "tactics/logic/arbitrary.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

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

/// The facts about a bijection between a type and the values that satisfy a predicate.
class Bijection {
 public:
  explicit Bijection(const TypeDefinition& defined)
      : rep_(lhs(defined.abs_rep).argument().function()),
        abs_(lhs(defined.abs_rep).function()),
        predicate_(lhs(defined.rep_abs).function()),
        abs_rep_(generalize(rhs(defined.abs_rep), defined.abs_rep)),
        rep_abs_(generalize(lhs(defined.rep_abs).argument(), beta_normal(defined.rep_abs))),
        x_(abstract("x")),
        y_(concrete("y")),
        goal_(fresh_local("P", Type::boolean())) {}

  Thm rep_in() const {
    return Thm::eq_mp(Thm::sym(specialize(rep_abs_, rep_(x_))), cong_argument(rep_, rep_inverse(x_)));
  }
  Thm rep_inverse() const { return rep_inverse(x_); }
  Thm abs_inverse() const { return discharge(inside(y_), abs_inverse(y_)); }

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
  const Term element = fresh_local("x", predicate.type().domain());
  return make_ex(element, beta_apply(predicate, element));
}

Theory define_typedef(const Theory& background, const TypedefSpec& spec, const Thm& nonempty) {
  const Term obligation = typedef_obligation(background, spec);
  const Term witness = call(Constant::choice(), {obligation.argument()});
  const Term predicate = mentioning(predicate_of(background, spec.carrier), spec.parameters);
  const TypeDefinition defined = Definitions::define_type(
      background.qualify(spec.name), background.qualify(spec.abs), background.qualify(spec.rep), spec.parameters,
      coerce(ex_choose(coerce(nonempty, obligation)), predicate(witness)));
  Theory theory = add_constant(add_constant(add_type(background, defined.op), defined.rep), defined.abs);

  const Bijection bijection(defined);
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
  return declare_type_rules(theory, defined.op, cases, induct);
}

}  // namespace scholium
