#include "kernel/overloading.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "kernel/error.hpp"
#include "kernel/storage/traversal.hpp"

namespace scholium {
namespace {

using Instance = Certificate::Instance;

/// Each type once, with all the types within it.
std::vector<Type> with_parts(std::vector<Type> pending) {
  std::vector<Type> found;
  for (std::unordered_set<Type> seen; !pending.empty();) {
    const Type type = pending.back();
    pending.pop_back();
    if (!seen.insert(type).second) continue;
    found.push_back(type);
    pending.insert(pending.end(), type.arguments().begin(), type.arguments().end());
  }
  return found;
}

/// What the type variables of a constant are at this use of it.
std::vector<Type> type_arguments(const Term& use) {
  TypeSubstitution instance;
  match_type(use.constant().type(), use.type(), instance);
  std::vector<Type> arguments = type_variables(use.constant().type());
  for (Type& argument : arguments) argument = substitute(instance, argument);
  return arguments;
}

/// False only if the types of the two have no common instance.
bool may_meet(const Term& first, const Term& second) {
  Memo<bool> met;
  std::size_t steps = 0;
  const auto meet = [&](const auto& self, Type a, Type b) -> bool {
    if (a == b || a.is_variable() || b.is_variable()) return true;
    if (a.op() != b.op()) return false;
    if (++steps > 64) {  // A pair that was met before passed, or the search would have ended there.
      const auto other = reinterpret_cast<std::uintptr_t>(b.identity());
      if (met.find(a.identity(), other) != nullptr) return true;
      met.remember(a.identity(), other, true);
    }
    return std::ranges::equal(a.arguments(), b.arguments(), [&](Type x, Type y) { return self(self, x, y); });
  };
  return meet(meet, first.type(), second.type());
}

/// Whether `use` is new. Small definitions can have exponentially many uses, so the host gets its chance to stop.
bool note(std::unordered_set<Term>& seen, const Term& use) {
  if (seen.size() % 256 == 255 && storage::traversal_poll != nullptr) storage::traversal_poll();
  return seen.insert(use).second;
}

/// Compares the type arguments as multisets, by the order of subtypes. That is well founded, and survives substitution.
bool is_smaller(const Term& use, const Term& than) {
  std::vector<Type> lost = type_arguments(than), gained;
  for (const Type argument : type_arguments(use)) {
    const auto kept = std::ranges::find(lost, argument);
    kept != lost.end() ? void(lost.erase(kept)) : gained.push_back(argument);
  }
  std::vector<Type> below;
  for (const Type type : lost) below.insert(below.end(), type.arguments().begin(), type.arguments().end());
  below = with_parts(below);
  return !lost.empty() && std::ranges::all_of(gained, [&](Type type) { return std::ranges::count(below, type) != 0; });
}

/// Checks that a set of instances can hold together.
///
/// Unfolding an instance, and all that this reaches, must not come back to it. That leaves open uses, at which the
/// type is too general to choose an instance. Each must be smaller than the instance, unless that covers all types:
/// a use of its constant is never open. So any chain of unfoldings soon descends, and ends.
class Consistency {
 public:
  explicit Consistency(std::span<const Instance* const> instances) {
    for (const Instance* instance : instances) {
      auto& rivals = by_constant_[instance->constant.constant().identity()];
      for (const Instance* rival : rivals) {
        require(!may_meet(instance->constant, rival->constant), "a constant is defined twice at one type",
                instance->constant, instance->constant.type());
      }
      rivals.push_back(instance);
    }
    for (const Instance* instance : instances) open_uses(*instance);
  }

 private:
  const std::vector<Term>& open_uses(const Instance& instance) {
    const Term& defined = instance.constant;
    if (const auto known = open_.find(&instance); known != open_.end()) {
      require(known->second.has_value(), "a definition depends on itself", defined, defined.type());
      return *known->second;
    }
    open_[&instance] = std::nullopt;
    TypeSubstitution renaming;
    const bool covers_all = match_type(defined.type(), defined.constant().type(), renaming);
    std::vector<Term> open, pending = instance.needs;
    for (std::unordered_set<Term> seen; !pending.empty();) {
      const Term use = pending.back();
      pending.pop_back();
      if (!note(seen, use) || !unfold(use, pending)) continue;
      require(covers_all || is_smaller(use, defined),
              "a definition may unfold for ever, through a type that is no smaller", defined, use, defined.type(),
              use.type());
      open.push_back(use);
    }
    return *(open_[&instance] = std::move(open));
  }

  /// Adds to `pending` what `use` unfolds to. True if it is open: no instance covers it, but one may cover part of it.
  bool unfold(const Term& use, std::vector<Term>& pending) {
    const auto& candidates = by_constant_[use.constant().identity()];
    for (const Instance* instance : candidates) {
      Substitution types;
      if (!match_type(instance->constant.type(), use.type(), types.types)) continue;
      for (const Term& further : open_uses(*instance)) pending.push_back(substitute(types, further));
      return false;
    }
    return std::ranges::any_of(candidates, [&](const Instance* instance) { return may_meet(instance->constant, use); });
  }

  std::unordered_map<const void*, std::vector<const Instance*>> by_constant_;
  std::unordered_map<const Instance*, std::optional<std::vector<Term>>> open_;  ///< Nothing while being worked out.
};

}  // namespace

std::vector<Term> overloaded_uses(const Term& term) {
  std::vector<Term> uses;
  std::unordered_set<Term> seen;
  const auto add = [&](const Needs& needs, std::span<const Type> arguments) {
    require(needs.parameters.size() == arguments.size(), "a symbol's needs have the wrong number of parameters", term);
    Substitution types;
    for (std::size_t i = 0; i < arguments.size(); ++i) types.types.emplace_back(needs.parameters[i], arguments[i]);
    for (const Term& general : needs.uses) {
      if (const Term use = substitute(types, general); note(seen, use)) uses.push_back(use);
    }
  };
  std::vector<Type> types;
  storage::visit(term, [&](const Term& part) {
    if (!part.is_application()) types.push_back(part.type());
    if (!part.is_constant() || !seen.insert(part).second) return true;
    if (part.constant().is_overloadable()) uses.push_back(part);
    if (const Needs* needs = part.constant().needs()) add(*needs, type_arguments(part));
    return true;
  });
  for (const Type type : with_parts(std::move(types))) {
    if (!type.is_variable() && type.op().needs() != nullptr) add(*type.op().needs(), type.arguments());
  }
  return uses;
}

Certificate Certificate::with(std::span<const Term> equations) const {
  Set set(instances().begin(), instances().end());
  for (const Term& equation : equations) {
    require(equation.is_equation() && equation.left().is_constant() && equation.left().constant().is_overloadable(),
            "only an overloadable constant can be defined at a type", equation);
    set.push_back(interning::keep(Instance{equation.left(), equation.right(), overloaded_uses(equation.right())}));
  }
  return equations.empty() ? *this : checked(std::move(set));
}

Certificate Certificate::checked(Set set) {
  static constinit interning::Table<Set, 1 << 10> sets;
  std::ranges::sort(set, std::less());
  set.erase(std::unique(set.begin(), set.end()), set.end());
  std::uint32_t hash = 0;
  for (const Instance* instance : set) hash = interning::mix(hash, std::hash<const void*>{}(instance));
  Certificate certificate;
  certificate.set_ = &sets.intern(
      hash, [&](const Set& known) { return known == set; }, [&] { return Consistency(set), set; });
  return certificate;
}

Certificate Certificate::united(Certificate other) const {
  struct Union {
    Certificate first, second, both;
  };
  static constinit interning::Table<Union, 1 << 12> unions;
  const auto is_wanted = [&](const Union& known) { return known.first == *this && known.second == other; };
  const auto make = [&] {
    Set both = *set_;
    both.insert(both.end(), other.set_->begin(), other.set_->end());
    return Union{*this, other, checked(std::move(both))};
  };
  const std::hash<const void*> hash;
  return unions.intern(interning::mix(hash(set_), hash(other.set_)), is_wanted, make).both;
}

}  // namespace scholium
