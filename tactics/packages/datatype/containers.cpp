#include "tactics/packages/datatype/containers.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Proves the predicate of each member from the family's induction premises, by that member's own induction
/// rule. Where that rule supplies no hypothesis, as for the elements of `t list list`, the argument has a
/// smaller or an older type, which is dealt with first.
class JointInduction {
 public:
  JointInduction(const Theory& theory, const Family& family)
      : theory_(theory), family_(family), predicates_(predicates_of(family)), proved_(family.size()) {}

  Thm holds(std::size_t member, const Term& value) {
    checkpoint();
    if (!proved_[member]) proved_[member] = generalize(family_[member].value, by_own_rule(family_[member]));
    return specialize(*proved_[member], value);
  }

 private:
  const Member* member_of(Type type) const {
    const auto found = std::ranges::find(family_, type, &Member::type);
    return found != family_.end() ? &*found : nullptr;
  }

  Thm by_own_rule(const Member& member) {
    const Thm& general = find_datatype(theory_, member.type)->induct;
    Bindings bindings;
    bindings.bind(conclusion_of(general.conclusion()).argument(), member.value);
    for (const Term& variable : schematics_in(general.conclusion())) {
      if (bindings.find(variable) != nullptr) continue;
      const Type type = substitute(bindings.types, variable.type().domain());
      const Member* owner = member_of(type);
      bindings.bind(variable, owner != nullptr ? owner->predicate : Term::lambda(fresh_local("x", type), true_term()));
    }
    const Thm rule = bindings(general);
    return modus_ponens(rule, mapped(premises_of(rule.conclusion()), [&](const Term& premise) {
                          const OpenRule open = open_rule(premise);
                          return generalize(open.parameters, discharge(open.premises, conclusion_for(open)));
                        }));
  }

  Thm conclusion_for(const OpenRule& premise) {
    if (premise.conclusion == true_term()) return truth();
    const Term& value = premise.conclusion.argument();
    const Variant& variant =
        *std::ranges::find(member_of(value.type())->variants, head_of(value), &Variant::constructor);
    const std::vector<Term> arguments = spine_of(value).arguments;
    Thm result = specialize(Thm::assume(induction_premise(variant, predicates_)), arguments);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!variant.recurrences[i]) continue;
      result = modus_ponens(result, hypothesis_for(arguments[i], *variant.recurrences[i], premise.premises));
    }
    return result;
  }

  Thm hypothesis_for(const Term& argument, Recurrence recurrence, std::span<const Term> supplied) {
    const Term wanted = holds_throughout(argument, recurrence, predicates_);
    if (std::ranges::find(supplied, wanted) != supplied.end()) return Thm::assume(wanted);
    const Element element(argument, recurrence);
    return generalize(element.indices, holds(recurrence.member, element.value));
  }

  const Theory& theory_;
  const Family& family_;
  std::vector<Term> predicates_;
  std::vector<std::optional<Thm>> proved_;
};

}  // namespace

FreeFamily container_family(const Theory& theory, std::span<const Type> types) {
  FreeFamily family{.members = make_family(mapped(types, [&](Type type) {
                      return outline_of(type, constructors_at(*find_datatype(theory, type), type), types);
                    }))};
  const std::vector<Term> premises = induction_premises(family.members, predicates_of(family.members));
  JointInduction induction(theory, family.members);
  for (const Member& member : family.members) {
    family.induction.push_back(discharge(premises, induction.holds(family.cases.size(), member.value)));
    family.cases.push_back(CaseAnalysis::of(*find_datatype(theory, member.type), member));
  }
  return family;
}

}  // namespace scholium
