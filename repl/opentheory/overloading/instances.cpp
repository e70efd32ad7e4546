#include "repl/opentheory/overloading/instances.hpp"

#include <algorithm>
#include <limits>
#include <unordered_set>
#include <utility>

#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium::opentheory {
namespace {

using TypePair = TypeSubstitution::value_type;

/// No theorem of a theory has such a variable.
Type pattern_variable(std::size_t index) { return Type::variable("'t", std::numeric_limits<Serial>::max() - index); }

/// A substitution that starts as the identity, and moves towards a given one only as far as it is made to.
class Refinement {
 public:
  explicit Refinement(TypeSubstitution target) : roots_(target), values_(std::move(target)) {}

  Term so_far(const Term& use) const { return Term::constant(use.constant(), substitute(bound_, use.type())); }
  Term in_the_end(const Term& use) const { return Term::constant(use.constant(), substitute(values_, use.type())); }

  /// Goes on until `use` is an instance of `general`, as it is in the end.
  void fit(const Term& use, Type general) {
    TypeSubstitution renaming;
    match_type(general, in_the_end(use).type(), renaming);
    for (TypePair& pair : renaming) {
      values_.emplace_back(pattern_variable(values_.size()), pair.second);
      pair.second = values_.back().first;
    }
    unify(substitute(renaming, general), use.type());
  }

  Split split() const {
    const std::vector<Type> shapes =
        mapped(roots_, [&](const TypePair& root) { return substitute(bound_, root.first); });
    Split result;
    TypeSubstitution numbering;
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      const auto shares = [&](Type shape) { return std::ranges::count(type_variables(shape), shapes[i]) != 0; };
      if (shapes[i].is_variable() && std::ranges::count_if(shapes, shares) == 1) {
        result.rest.push_back(roots_[i]);
        continue;
      }
      for (const Type variable : type_variables(shapes[i])) {
        if (std::ranges::count(numbering, variable, &TypePair::first) != 0) continue;
        numbering.emplace_back(variable, pattern_variable(numbering.size()));
        result.rest.emplace_back(numbering.back().second, substitute(values_, variable));
      }
      result.pattern.emplace_back(roots_[i].first, substitute(numbering, shapes[i]));
    }
    return result;
  }

 private:
  /// It cannot fail, since the two are equal in the end.
  void unify(Type a, Type b) {
    a = substitute(bound_, a);
    b = substitute(bound_, b);
    if (a == b) return;
    if (!a.is_variable() && !b.is_variable()) {
      for (std::size_t i = 0; i < a.arguments().size(); ++i) unify(a.arguments()[i], b.arguments()[i]);
      return;
    }
    const TypeSubstitution step{a.is_variable() ? TypePair(a, b) : TypePair(b, a)};
    for (TypePair& pair : bound_) pair.second = substitute(step, pair.second);
    bound_.push_back(step.front());
  }

  const TypeSubstitution roots_;
  TypeSubstitution values_;  ///< What the roots and the new variables are in the end.
  TypeSubstitution bound_;   ///< What they are so far.
};

}  // namespace

Instances::Instances(Certificate certificate) {
  for (const Certificate::Instance* instance : certificate.instances())
    by_constant_[instance->constant.constant().identity()].push_back(instance);
}

const Certificate::Instance* Instances::covering(const Term& use) const {
  if (!has_any(use.constant())) return nullptr;
  for (const Certificate::Instance* instance : by_constant_.at(use.constant().identity())) {
    if (TypeSubstitution types; match_type(instance->constant.type(), use.type(), types)) return instance;
  }
  return nullptr;
}

std::vector<Term> Instances::open_uses(std::span<const Term> terms) {
  std::vector<Term> uses;
  for (const Term& term : terms) uses = joined(std::move(uses), overloaded_uses(term));
  return all_unfolded(uses);
}

std::vector<Term> Instances::all_unfolded(std::span<const Term> uses) {
  std::vector<Term> open;
  std::unordered_set<Term> seen;
  for (const Term& use : uses) {
    for (const Term& further : unfolded(use)) {
      if (seen.insert(further).second) open.push_back(further);
    }
  }
  return open;
}

/// The kernel has checked that this ends.
const std::vector<Term>& Instances::unfolded(const Term& use) {
  if (const auto known = unfolded_.find(use); known != unfolded_.end()) return known->second;
  checkpoint();
  std::vector<Term> open;
  if (const Certificate::Instance* instance = covering(use)) {
    Substitution at_use;
    match_type(instance->constant.type(), use.type(), at_use.types);
    open = all_unfolded(mapped(instance->needs, [&](const Term& need) { return substitute(at_use, need); }));
  } else if (has_any(use.constant())) {
    open = {use};
  }
  return unfolded_[use] = std::move(open);
}

Split Instances::split(TypeSubstitution types, std::vector<Term> open) {
  if (open.empty()) return {{}, std::move(types)};
  std::ranges::stable_sort(types, {}, [](const TypePair& pair) { return pair.first.hash(); });
  Refinement refinement(std::move(types));
  for (std::unordered_set<Term> seen; !open.empty();) {
    checkpoint();
    const Term use = refinement.so_far(open.back());
    open.pop_back();
    const Certificate::Instance* instance = seen.insert(use).second ? covering(refinement.in_the_end(use)) : nullptr;
    if (instance == nullptr) continue;
    refinement.fit(use, instance->constant.type());
    open = joined(std::move(open), unfolded(refinement.so_far(use)));
  }
  return refinement.split();
}

}  // namespace scholium::opentheory
