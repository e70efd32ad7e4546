#include "tactics/packages/datatype/nested_induction.hpp"

#include <algorithm>
#include <span>

#include "tactics/classical/clasimp.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

bool is_nested(const Theory& theory, TypeOp op) {
  return std::ranges::any_of(find_recursion(theory, op)->members, [](const Recursion::Member& member) {
    return !std::ranges::all_of(member.type.arguments(), &Type::is_variable);
  });
}

class NestedInduction {
 public:
  NestedInduction(const Theory& theory, const FreeFamily& family, std::size_t count)
      : theory_(theory), family_(family), count_(count) {
    for (const Member& member : std::span(family.members).first(count)) {
      new_types_.push_back(member.type);
      predicates_.push_back(fresh_local(numbered("P", predicates_.size(), count), member.predicate.type()));
    }
  }

  std::vector<Thm> derive() const {
    std::vector<Term> predicates = predicates_;
    for (const Member& member : std::span(family_.members).subspan(count_)) {
      predicates.push_back(Term::lambda(member.value, make_conj(hypotheses_about(member.value))));
    }
    std::vector<Term> premises;
    const std::vector<Thm> proved =
        prove_by_induction(family_, predicates, [&](const Variant& variant, const Hypotheses& known) {
          if (variant.member >= count_)
            return container_step(beta_apply(predicates[variant.member], variant.value), known);
          premises.push_back(premise_for(variant));
          return modus_ponens(specialize(Thm::assume(premises.back()), variant.arguments), separated(variant, known));
        });
    return mapped(std::span(proved).first(count_), [&](const Thm& holds) { return discharge(premises, holds); });
  }

 private:
  /// A rule for each way in which `value` holds values of the new types, saying that those have the property.
  std::vector<Term> hypotheses_about(const Term& value) const {
    const Type type = value.type();
    if (const auto own = std::ranges::find(new_types_, type); own != new_types_.end()) {
      return {predicates_[static_cast<std::size_t>(own - new_types_.begin())](value)};
    }
    std::vector<Term> hypotheses;
    const auto add = [&](std::span<const Term> variables, const std::vector<Term>& conditions, const Term& part) {
      for (const Term& inner : hypotheses_about(part)) {
        const OpenRule rule = open_rule(inner);
        hypotheses.push_back(make_rule(joined({variables.begin(), variables.end()}, rule.parameters),
                                       joined(conditions, rule.premises), rule.conclusion));
      }
    };
    if (!mentions_any(type, new_types_)) return hypotheses;
    if (type.is_function()) {
      const Term index = fresh_local("i", type.domain());
      add({&index, 1}, {}, value(index));
    } else if (const Container* container = find_container(theory_, type.op())) {
      for (std::size_t i = 0; i < container->sets.size(); ++i) {
        const Term element = fresh_local("y", type.arguments()[i]);
        add({&element, 1}, {call(library_constant(theory_, "member"), {element, call(container->sets[i], {value})})},
            element);
      }
    } else {
      for (const Variant& variant : flat_member(*find_datatype(theory_, type), type).variants) {
        for (const Term& argument : variant.arguments)
          add(variant.arguments, {Term::equation(value, variant.value)}, argument);
      }
    }
    return hypotheses;
  }

  Term premise_for(const Variant& variant) const {
    const std::vector<Term> arguments = fresh_locals("x", types_of(variant.arguments));
    std::vector<Term> hypotheses;
    for (const Term& argument : arguments) hypotheses = joined(hypotheses, hypotheses_about(argument));
    return make_rule(arguments, hypotheses, predicates_[variant.member](apply_all(variant.constructor, arguments)));
  }

  /// The `hypotheses_about` each argument, from the conjunctions of them that are `known`.
  std::vector<Thm> separated(const Variant& variant, const Hypotheses& known) const {
    std::vector<Thm> hypotheses;
    for (std::size_t i = 0; i < known.size(); ++i) {
      if (!known[i]) continue;
      const Element element(variant.arguments[i], *variant.recurrences[i]);
      const std::size_t count = hypotheses_about(element.value).size();
      if (count == 0) continue;
      for (const Thm& part : conj_parts(specialize(*known[i], element.indices), count)) {
        hypotheses.push_back(generalize(element.indices, part));
      }
    }
    return hypotheses;
  }

  /// This follows from the equations of the container's set functions.
  Thm container_step(const Term& goal, const Hypotheses& known) const {
    std::vector<Thm> facts;
    for (const std::optional<Thm>& hypothesis : known) {
      if (hypothesis) facts.push_back(*hypothesis);
    }
    const Term statement = make_rule({}, mapped(facts, &Thm::conclusion), goal);
    const Rewritten atomic = bottom_up(statement, atomize_conv);
    const Thm proved = prove(result_of(statement, atomic), auto_tactic(claset_of(theory_), simpset_of(theory_)));
    return modus_ponens(Thm::eq_mp(Thm::sym(or_refl(statement, atomic)), proved), facts);
  }

  const Theory& theory_;
  const FreeFamily& family_;
  const std::size_t count_;
  std::vector<Type> new_types_;
  std::vector<Term> predicates_;  ///< For each new type.
};

}  // namespace

std::optional<std::vector<Thm>> induction_through_containers(const Theory& theory, const FreeFamily& family,
                                                             std::size_t count) {
  const auto has_elements = [&](const Member& member) {
    const bool has_sets = find_container(theory, member.type.op()) != nullptr && !is_nested(theory, member.type.op());
    return has_sets || find_flat_datatype(theory, member.type) != nullptr;
  };
  if (!std::ranges::all_of(std::span(family.members).subspan(count), has_elements)) return std::nullopt;
  return NestedInduction(theory, family, count).derive();
}

}  // namespace scholium
