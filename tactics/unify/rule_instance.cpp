// Unifying a rule with a goal; see `unify_rule` in unify.hpp.

#include <algorithm>

#include "tactics/logic/sorts.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// Walks a rule and a goal side by side while both are rigid, and sets aside what needs real unification.
struct Alignment {
  bool align(const Term& part, const Term& target) {
    if (!has_schematics(part) && !has_unknowns(part) && !has_unknowns(target)) return convertible(part, target);
    checkpoint();
    const Term pattern = part.is_abstraction() && part.size() < 16 ? eta_contract(part) : part;
    if (is_schematic(pattern) && bindings.find(pattern) == nullptr) {
      bindings.terms.emplace_back(pattern, target);
    } else if (is_rigid(pattern, true) && is_rigid(target, false)) {
      return align_rigid(pattern, target);
    } else {
      terms.emplace_back(part, target);
    }
    return align(pattern.type(), target.type());
  }

  bool align(Type pattern, Type target) {
    if ((pattern.summary() & kSchematicTypeBit) == 0) return agree(pattern, target);
    if (pattern.is_variable()) {
      const auto known = std::ranges::find(bindings.types, pattern, &std::pair<Type, Type>::first);
      if (known != bindings.types.end()) return agree(known->second, target);
      bindings.types.emplace_back(pattern, target);
      return impose_sort(assignment, target, Sort::of(pattern));
    }
    if (is_unknown(target)) return types.emplace_back(pattern, target), true;
    return target.is(pattern.op()) &&
           std::ranges::equal(pattern.arguments(), target.arguments(), [&](Type a, Type b) { return align(a, b); });
  }

  Assignment assignment;
  Bindings bindings;
  std::vector<TermPair> terms = {};
  std::vector<std::pair<Type, Type>> types = {};

 private:
  static bool is_rigid(const Term& term, bool in_rule) {
    const Term& head = head_of(term);
    return !head.is_abstraction() && !is_unknown(head) && !(in_rule && is_schematic(head));
  }

  bool agree(Type a, Type b) { return a == b || unify_types(assignment, a, b); }

  bool align_rigid(const Term& pattern, const Term& target) {
    if (pattern.is_application()) {
      return target.is_application() && align_rigid(pattern.function(), target.function()) &&
             align(pattern.argument(), target.argument());
    }
    const bool same_symbol = pattern.is_constant() ? target.is(pattern.constant())
                                                   : target.is_variable() && pattern.name() == target.name() &&
                                                         pattern.serial() == target.serial();
    return same_symbol && align(pattern.type(), target.type());
  }
};

void bring_up_to_date(RuleInstance& instance) {
  for (auto& [variable, value] : instance.bindings.types) value = instance.assignment(value);
  for (auto& [variable, value] : instance.bindings.terms) {
    if ((value.summary() & kUnknownTypeBit) != 0) value = instance.assignment(value);
  }
}

}  // namespace

Seq<RuleInstance> unify_rule(const Assignment& assignment, const Term& rule, std::span<const TermPair> pairs,
                             Bindings given) {
  Alignment aligned{assignment, std::move(given)};
  for (const auto& [variable, value] : aligned.bindings.terms) {
    if (!aligned.align(variable.type(), value.type())) return {};
  }
  for (const auto& [part, target] : pairs) {
    if (!aligned.align(part, target)) return {};
  }

  RuleInstance instance{std::move(aligned.assignment), std::move(aligned.bindings)};
  TypeSubstitution& types = instance.bindings.types;
  for (const Type variable : type_variables(rule, kSchematicTypeBit)) {
    if (std::ranges::find(types, variable, &std::pair<Type, Type>::first) != types.end()) continue;
    types.emplace_back(variable, instance.assignment.fresh_unknown_type(variable));
  }
  for (const auto& [pattern, target] : aligned.types) {
    if (!unify_types(instance.assignment, substitute(types, pattern), target)) return {};
  }
  bring_up_to_date(instance);
  for (const Term& variable : schematics_in(rule)) {
    if (instance.bindings.find(variable) != nullptr) continue;
    const Type type = instance.assignment(substitute(types, variable.type()));
    instance.bindings.terms.emplace_back(variable, fresh_unknown(variable.name(), type));
  }
  if (aligned.terms.empty()) return instance;

  for (auto& [part, target] : aligned.terms) part = instance.bindings(instance.assignment(part));
  return unify(instance.assignment, std::move(aligned.terms))
      .map([bindings = std::move(instance.bindings)](Assignment unifier) {
        return RuleInstance{std::move(unifier), bindings};
      });
}

Thm final_instance(const Thm& rule, const Bindings& bindings, Resolver& resolve) {
  if (bindings.terms.empty() && bindings.types.empty()) return resolve(rule);
  Bindings resolved = bindings;
  for (auto& [variable, value] : resolved.types) value = resolve(value);
  for (auto& [variable, value] : resolved.terms) value = resolve(value);
  return substitute(resolved.substitution(), resolve(rule));
}

}  // namespace scholium
