#include "tactics/packages/datatype/functor.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/family_function.hpp"
#include "tactics/packages/datatype/family_rewriter.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// Builds the right sides of the equations, by recursion on the types of the constructors' arguments. `maps` and `sets`
/// stand for the functions that are being defined, and are told apart by the types that they take.
class Functors {
 public:
  /// `changes` has for each parameter the function that `map_t` applies to it.
  Functors(const Theory& theory, std::span<const Term> changes)
      : theory_(theory), set_(library_type(theory, "set")), changes_(changes) {
    for (const Term& change : changes) {
      parameters_.push_back(change.type().domain());
      to_targets_.emplace_back(change.type().domain(), change.type().range());
    }
  }

  Type mapped_type(Type type) const { return substitute(to_targets_, type); }
  Type set_of(Type element) const { return Type::apply(set_, {&element, 1}); }

  bool can_map_within(const Member& member, std::span<const Member> own) const {
    return std::ranges::all_of(member.variants, [&](const Variant& variant) {
      return std::ranges::all_of(variant.arguments, [&](const Term& part) { return can_map(part.type(), own); });
    });
  }

  bool can_map(Type type, std::span<const Member> own) const {
    const bool is_own = std::ranges::count(own, type, &Member::type) != 0;
    if (type.is_variable() || is_own || !mentions_any(type, parameters_)) return true;
    if (type.is_function()) return !mentions_any(type.domain(), parameters_) && can_map(type.range(), own);
    if (type.is(set_) || find_container(theory_, type.op()) != nullptr) {
      return std::ranges::all_of(type.arguments(), [&](Type argument) { return can_map(argument, own); });
    }
    const Datatype* flat = find_flat_datatype(theory_, type);
    return flat != nullptr && can_map_within(flat_member(*flat, type), own);
  }

  Term mapper(Type type, std::span<const Term> maps) const {
    const Term value = fresh_local("x", type);
    if (const Term* given = taking(type, type.is_variable() ? changes_ : maps)) return *given;
    if (!mentions_any(type, parameters_)) return Term::lambda(value, value);
    if (type.is_function()) {
      const Term index = fresh_local("i", type.domain());
      return Term::lambda(value, Term::lambda(index, beta_apply(mapper(type.range(), maps), value(index))));
    }
    const Container* container = find_container(theory_, type.op());
    if (container == nullptr && !type.is(set_)) {
      return case_function(*find_datatype(theory_, type), type,
                           [&](const Variant& variant) { return mapped_within(variant, maps); });
    }
    return call(container != nullptr ? container->map : library_constant(theory_, "image"),
                mapped(type.arguments(), [&](Type argument) { return mapper(argument, maps); }));
  }

  Term mapped_within(const Variant& variant, std::span<const Term> maps) const {
    return apply_all(substitute({.types = to_targets_}, variant.constructor),
                     mapped(variant.arguments,
                            [&](const Term& argument) { return beta_apply(mapper(argument.type(), maps), argument); }));
  }

  Term empty_set(Type element) const { return Term::constant(library_constant(theory_, "bot"), set_of(element)); }
  Term united(std::span<const Term> sets, Type element) const {
    if (sets.empty()) return empty_set(element);
    if (sets.size() == 1) return sets.front();
    return call(library_constant(theory_, "sup"), {united(sets.first(sets.size() - 1), element), sets.back()});
  }

  /// The values of `parameter` in the elements of the set `values`.
  Term elements_of_all(const Term& values, Type parameter, std::span<const Term> sets) const {
    const Term value = fresh_local("x", values.type().arguments().front());
    if (value.type() == parameter) return values;
    const Term each = eta_contract(Term::lambda(value, elements(value, parameter, sets)));
    return call(library_constant(theory_, "Sup"), {call(library_constant(theory_, "image"), {each, values})});
  }

  Term elements_of_results(const Term& function, Type parameter, std::span<const Term> sets) const {
    const Constant image = library_constant(theory_, "image");
    const Term index = fresh_local("i", function.type().domain());
    const Term indices = Term::constant(library_constant(theory_, "top"), set_of(index.type()));
    if (function.type().range() == parameter) return call(image, {function, indices});
    const Term each = Term::lambda(index, elements(function(index), parameter, sets));
    return call(library_constant(theory_, "Sup"), {call(image, {each, indices})});
  }

  /// The values of `parameter` in `value`, whose type mentions it and is not a variable.
  Term elements(const Term& value, Type parameter, std::span<const Term> sets) const {
    const Type type = value.type();
    if (const Term* given = taking(type, sets)) return (*given)(value);
    if (type.is(set_)) return elements_of_all(value, parameter, sets);
    if (type.is_function()) return elements_of_results(value, parameter, sets);
    const Container* container = find_container(theory_, type.op());
    if (container == nullptr) {
      return case_function(*find_datatype(theory_, type), type,
                           [&](const Variant& variant) { return elements_within(variant, parameter, sets); })(value);
    }
    std::vector<Term> parts;
    for (std::size_t i = 0; i < container->sets.size(); ++i) {
      if (!mentions_any(type.arguments()[i], {&parameter, 1})) continue;
      parts.push_back(elements_of_all(call(container->sets[i], {value}), parameter, sets));
    }
    return united(parts, parameter);
  }

  Term elements_within(const Variant& variant, Type parameter, std::span<const Term> sets) const {
    std::vector<Term> parts;
    for (const Term& argument : variant.arguments) {
      if (argument.type() != parameter && mentions_any(argument.type(), {&parameter, 1})) {
        parts.push_back(elements(argument, parameter, sets));
      }
    }
    Term all = united(parts, parameter);
    for (auto argument = variant.arguments.rbegin(); argument != variant.arguments.rend(); ++argument) {
      if (argument->type() == parameter) all = call(library_constant(theory_, "insert"), {*argument, all});
    }
    return all;
  }

 private:
  static const Term* taking(Type type, std::span<const Term> functions) {
    const auto found = std::ranges::find(functions, type, [](const Term& f) { return f.type().domain(); });
    return found != functions.end() ? &*found : nullptr;
  }

  const Theory& theory_;
  const TypeOp set_;
  const std::span<const Term> changes_;
  std::vector<Type> parameters_;
  TypeSubstitution to_targets_;
};

Name chosen_or(Name chosen, const DatatypeSpec& spec, const std::string& stem) {
  return chosen.str().empty() ? Name(spec.name.str() + "." + stem + "_" + spec.name.str()) : chosen;
}

bool names_a_function(const DatatypeSpec& spec) {
  return spec.map != Name() || std::ranges::any_of(spec.sets, [](Name name) { return name != Name(); });
}

Theory define_map_and_sets(const Theory& background, const FreeFamily& family, std::span<const DatatypeSpec> specs,
                           const std::vector<Term>& changes) {
  using Known = std::span<const Term>;
  const Functors functors(background, changes);
  const bool is_nested = family.members.size() > specs.size();
  const DefinedOverFamily maps = define_over_family(
      background, family,
      {mapped(specs, [](const DatatypeSpec& spec) { return chosen_or(spec.map, spec, "map"); }), changes,
       [&](Type type) { return functors.mapped_type(type); },
       [&](const Variant& variant, Known known) { return functors.mapped_within(variant, known); },
       [&](const Term& value, Known known) { return beta_apply(functors.mapper(value.type(), known), value); },
       is_nested});
  Theory theory = maps.theory;
  std::vector<DefinedOverFamily> sets;
  for (std::size_t k = 0; k < changes.size(); ++k) {
    const Type parameter = changes[k].type().domain();
    const auto name = [&](const DatatypeSpec& spec) {
      return chosen_or(k < spec.sets.size() ? spec.sets[k] : Name(), spec, numbered("set", k, changes.size()));
    };
    sets.push_back(define_over_family(
        theory, family,
        {mapped(specs, name),
         {},
         [&](Type) { return functors.set_of(parameter); },
         [&](const Variant& variant, Known known) { return functors.elements_within(variant, parameter, known); },
         [&](const Term& value, Known known) { return functors.elements(value, parameter, known); },
         is_nested}));
    theory = sets.back().theory;
  }
  for (std::size_t i = 0; i < specs.size(); ++i) {
    Container container{maps.constants[i]};
    std::vector<Thm> set_equations;
    for (const DefinedOverFamily& set : sets) {
      container.sets.push_back(set.constants[i]);
      set_equations = joined(set_equations, set.equations[i]);
    }
    theory = add_container(theory, family.members[i].type.op(), container);
    theory = note_rules(theory, specs[i].name.str() + ".map", maps.equations[i], RuleRole::Simp);
    theory = note_rules(theory, specs[i].name.str() + ".set", set_equations, RuleRole::Simp);
    theory = add_to_simps(theory, family.members[i].type, joined(maps.equations[i], set_equations));
  }
  return theory;
}

}  // namespace

Theory define_functors(const Theory& theory, const FreeFamily& family, std::span<const DatatypeSpec> specs) {
  const std::span<const Member> own = std::span(family.members).first(specs.size());
  const std::span<const Type> parameters = own.front().type.arguments();
  const std::vector<Term> changes =
      change_variables("f", parameters, fresh_type_variables(parameters.size(), parameters));
  const Functors functors(theory, changes);
  const bool is_named = std::ranges::any_of(specs, names_a_function);
  if (parameters.empty() ||
      !std::ranges::all_of(own, [&](const Member& member) { return functors.can_map_within(member, own); })) {
    if (!is_named) return theory;
    throw ProofError(specs.front().name, " has no map and set functions: they need parameters, none of them to the ",
                     "left of ⇒");
  }
  try {
    return define_map_and_sets(theory, family, specs, changes);
  } catch (const UnprovedLaw&) {
    if (is_named) throw;
    return theory;
  }
}

std::vector<Term> change_variables(const char* stem, std::span<const Type> domains, std::span<const Type> ranges) {
  std::vector<Type> types;
  for (std::size_t i = 0; i < domains.size(); ++i) types.push_back(Type::function(domains[i], ranges[i]));
  return fresh_locals(stem, types);
}

Term map_value(const Theory& theory, std::span<const Term> changes, const Term& value) {
  return beta_apply(Functors(theory, changes).mapper(value.type(), {}), value);
}

Term elements_of(const Theory& theory, const Term& value, Type parameter) {
  return Functors(theory, {}).elements(value, parameter, {});
}

}  // namespace scholium
