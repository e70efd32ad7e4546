#include "tactics/structured/calculation.hpp"

#include <algorithm>
#include <array>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/goals/forward.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {
namespace {

/// Rules by their first premise.
struct RuleNet {
  void apply(const Datum& declaration) { rules.insert(declaration.thm().conclusion().left(), declaration.thm()); }

  std::vector<Thm> applying_to(const Thm& fact) const {
    std::vector<Thm> found;
    for (const Thm* rule : rules.unifying(conclusion_of(fact.conclusion()))) found.push_back(*rule);
    return found;
  }

  Net<Thm> rules;
};
struct TransitivityTable : RuleNet {
  static constexpr const char* kKey = "trans";
};
struct SymmetryTable : RuleNet {
  static constexpr const char* kKey = "sym";
};

void require_premises(const Thm& rule, std::size_t count) {
  if (premises_of(rule.conclusion()).size() < count) throw ProofError("too few premises in ", rule);
}

bool is_binary(const Term& term) { return term.is_application() && term.function().is_application(); }

/// From `R a b` and `b = c`, or from `a = b` and `R b c`, `R a c`. With `within`, b may be a part of that side.
std::optional<Thm> join_by_equation(const Thm& first, const Thm& second, bool within) {
  const Term& earlier = first.conclusion();
  const Term& later = second.conclusion();
  const auto abstracted = [&](const Term& side, const Term& part, const Term& hole) -> std::optional<Term> {
    if (side.type() == part.type() && convertible(side, part)) return hole;
    return within && occurs_in(part, side) ? std::optional(replace(side, part, hole)) : std::nullopt;
  };
  const auto transport = [](const Thm& theorem, const Term& hole, const Term& shape, const Thm& equation) {
    const Thm step = cong_context(Term::lambda(hole, shape), equation);
    return Thm::eq_mp(step, coerce(theorem, lhs(step)));
  };
  if (later.is_equation() && earlier.is_application() && !is_rule_imp(earlier)) {
    const Term hole = fresh_local("x", later.left().type());
    if (const auto side = abstracted(earlier.argument(), later.left(), hole))
      return transport(first, hole, earlier.function()(*side), second);
  }
  if (earlier.is_equation() && is_binary(later) && !is_rule_imp(later)) {
    const Term hole = fresh_local("x", earlier.left().type());
    if (const auto side = abstracted(later.left(), earlier.right(), hole)) {
      return transport(second, hole, later.function().function()(*side)(later.right()), Thm::sym(first));
    }
  }
  return std::nullopt;
}

}  // namespace

Theory add_transitivity_rule(const Theory& theory, const Thm& rule) {
  require_premises(rule, 2);
  return theory.declare<TransitivityTable>(rule);
}

Theory add_symmetry_rule(const Theory& theory, const Thm& rule) {
  require_premises(rule, 1);
  return theory.declare<SymmetryTable>(rule);
}

std::optional<Thm> continue_calculation(std::span<const Thm> rules, std::span<const Thm> facts) {
  const std::vector<std::optional<Thm>> premises(facts.begin(), facts.end());
  // A rule of substitution can always give back one of its inputs, which is no progress.
  const auto is_new = [&](const Thm& result) {
    return std::ranges::none_of(facts, [&](const Thm& fact) {
      return convertible(conclusion_of(fact.conclusion()), conclusion_of(result.conclusion()));
    });
  };
  for (const Thm& rule : rules) {
    if (std::optional<Thm> result = compose(rule, premises).filter(is_new).next()) return result;
  }
  return std::nullopt;
}

std::optional<Thm> continue_calculation(const Theory& theory, const Thm& calculation, const Thm& step) {
  if (std::optional<Thm> joined = join_by_equation(calculation, step, false)) return joined;
  const std::array facts{calculation, step};
  std::vector<Thm> rules = theory.get<TransitivityTable>().applying_to(calculation);
  // A rule with a further premise, such as monotonicity, leaves that to the user, so it comes last.
  const auto conditional = std::stable_partition(
      rules.begin(), rules.end(), [](const Thm& rule) { return premises_of(rule.conclusion()).size() == 2; });
  if (auto result = continue_calculation({rules.begin(), conditional}, facts)) return result;
  if (std::optional<Thm> joined = join_by_equation(calculation, step, true)) return joined;
  rules.erase(rules.begin(), conditional);
  for (const char* name : {"trans", "forw_subst", "back_subst", "rev_mp", "mp"}) {
    if (const Thm* rule = find_library_theorem(theory, name)) rules.push_back(*rule);
  }
  return continue_calculation(rules, facts);
}

std::optional<Thm> symmetric(const Theory& theory, const Thm& rule) {
  if (conclusion_of(rule.conclusion()).is_equation()) {
    const std::vector<Term> premises = premises_of(rule.conclusion());
    const Thm equation = undischarge(rule, premises.size());
    return discharge(premises, Thm::sym(equation));
  }
  std::vector<Thm> rules = theory.get<SymmetryTable>().applying_to(rule);
  if (const Thm* not_sym = find_library_theorem(theory, "not_sym")) rules.push_back(*not_sym);
  for (const Thm& turn : rules) {
    if (std::optional<Thm> turned = compose_at(rule, turn).next()) return turned;
  }
  return std::nullopt;
}

}  // namespace scholium
