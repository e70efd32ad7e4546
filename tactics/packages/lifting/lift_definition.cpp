#include "tactics/packages/lifting/lift_definition.hpp"

#include <algorithm>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/packages/lifting/transfer_rules.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

/// Derives an equation from the transfer rule ⊢ T f c, by giving f and c corresponding arguments.
class Equations {
 public:
  Equations(Theory theory, Quotient quotient, Thm related)
      : theory_(std::move(theory)), quotient_(std::move(quotient)), related_(std::move(related)) {}

  /// Rep (c x) = f (Rep x), if the result has just one representative.
  std::optional<Thm> by_representatives() && {
    while (const std::optional<Quotient> argument = next_argument()) {
      const Term x = fresh_argument("x", argument->abstract_type());
      apply(argument->law(theory_, "Quotient_relates_rep", {x}));
    }
    const std::optional<Thm> unique = prove_within_equality(theory_, quotient_.equivalence());
    if (!unique) return std::nullopt;
    return finished(modus_ponens(modus_ponens(result_law("Quotient_rep_of_related"), related_), *unique));
  }

  /// R x x ⟹ c (Abs x) = Abs (f x)
  Thm by_abstraction() && {
    std::vector<Term> premises;
    while (const std::optional<Quotient> argument = next_argument()) {
      const Term x = fresh_argument("x", argument->raw_type());
      const Thm conditional = argument->law(theory_, "Quotient_relates_abs", {x});
      if (const std::optional<Thm> reflexive = prove_reflexive(theory_, argument->equivalence())) {
        apply(modus_ponens(conditional, instance_of(match_mp(library_theorem(theory_, "reflpD"), {*reflexive}), {x})));
      } else {
        premises.push_back(lhs(conditional));
        apply(undischarge(conditional));
      }
    }
    return discharge(premises, finished(modus_ponens(result_law("Quotient_abs_of_related"), related_)));
  }

 private:
  /// The quotient of the next argument, while something is left to lift.
  std::optional<Quotient> next_argument() const {
    const Type raw = quotient_.raw_type();
    const Type abstract = quotient_.abstract_type();
    if (raw == abstract || !raw.is_function() || !abstract.is_function()) return std::nullopt;
    return quotient_between(theory_, raw.domain(), abstract.domain());
  }

  Term fresh_argument(Name hint, Type type) {
    names_.push_back(variant_name(hint, [&](Name name) { return std::ranges::count(names_, name) != 0; }));
    return fresh_local(names_.back(), type);
  }

  void apply(const Thm& arguments) {
    quotient_ = quotient_between(theory_, quotient_.raw_type().range(), quotient_.abstract_type().range());
    related_ = match_mp(library_theorem(theory_, "rel_funD"), {related_, arguments});
  }

  Thm result_law(Name name) const { return quotient_.law(theory_, name, {lhs(related_), rhs(related_)}); }

  /// Without `id` and `map_fun`, and with an argument for each λ that the right side starts with.
  Thm finished(Thm equation) {
    const Conv unfold = rewriting_with(theorems_of(library_facts(theory_, "lifted_morphism_simps")));
    equation = beta_normal(rewrite_by(equation, bottom_up(equation.conclusion(), unfold)));
    while (rhs(equation).is_abstraction())
      equation =
          beta_normal(cong_function(equation, fresh_argument(rhs(equation).name(), rhs(equation).type().domain())));
    return equation;
  }

  Theory theory_;
  Quotient quotient_;
  Thm related_;
  std::vector<Name> names_;
};

}  // namespace

LiftedDefinition::LiftedDefinition(Theory theory, Name name, Type type, Term raw)
    : theory_(std::move(theory)),
      name_(name),
      raw_(std::move(raw)),
      quotient_(quotient_between(theory_, raw_.type(), type)),
      reflexive_(prove_reflexive(theory_, quotient_.equivalence())),
      respect_(theory_, quotient_.equivalence(), raw_) {}

std::vector<Term> LiftedDefinition::obligations() const {
  return reflexive_ ? std::vector<Term>() : std::vector{respect_.readable()};
}

Theory LiftedDefinition::define(std::span<const Thm> proved) const {
  const Thm respects = reflexive_ ? instance_of(match_mp(library_theorem(theory_, "reflpD"), {*reflexive_}), {raw_})
                                  : respect_.proved_by(proved.front());
  const Defined defined = define_constant(theory_, name_, quotient_.abs()(raw_));
  const Thm conditional = quotient_.law(theory_, "Quotient_to_transfer", {raw_, defined.constant});
  const Thm related = modus_ponens(modus_ponens(conditional, respects), defined.definition);

  Theory theory = defined.theory;
  const auto note = [&](const char* suffix, const Thm& theorem) {
    const Thm rule = export_rule(theorem);
    theory = add_fact(theory, name_.str() + suffix, rule);
    return rule;
  };
  note("_def", defined.definition);
  note(".rsp", respects);
  note(".abs_eq", Equations(theory_, quotient_, related).by_abstraction());
  if (const std::optional<Thm> equation = Equations(theory_, quotient_, related).by_representatives())
    note(".rep_eq", *equation);
  const Thm rule = note(".transfer", rewrite_by(related, fold_correspondences(theory_, related.conclusion())));
  return declare_transfer_rule(theory, rule);
}

}  // namespace scholium
