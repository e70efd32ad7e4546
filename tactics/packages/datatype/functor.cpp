#include "tactics/packages/datatype/functor.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/primrec.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// Builds the right sides of the equations, by recursion on the types of the constructors' arguments.
class Functors {
 public:
  Functors(const Theory& theory, const Family& family)
      : theory_(theory),
        family_(family),
        members_(mapped(family, &Member::type)),
        parameters_(members_.front().arguments()),
        set_(library_type(theory, "set")) {
    const std::vector<Type> targets = fresh_type_variables(parameters_.size(), parameters_);
    std::vector<Type> changes;
    for (std::size_t i = 0; i < targets.size(); ++i) {
      to_targets_.emplace_back(parameters_[i], targets[i]);
      changes.push_back(Type::function(parameters_[i], targets[i]));
    }
    changes_ = fresh_locals("f", changes);
  }

  bool exist() const {
    return std::ranges::all_of(family_, [&](const Member& member) { return can_map_within(member); });
  }

  /// The type of `map_t`, and that of `set_t` for a parameter.
  Type map_type(Type type) const {
    return function_type(joined(types_of(changes_), {type}), substitute(to_targets_, type));
  }
  Type set_type(Type type, Type parameter) const { return Type::function(type, Type::apply(set_, {&parameter, 1})); }

  /// `maps` stand for the functions being defined, one for each member; and `sets` below likewise.
  Term map_equation(const Variant& variant, std::span<const Term> maps) const {
    return Term::equation(apply_all(maps[variant.member], changes_)(variant.value), mapped_within(variant, maps));
  }
  Term set_equation(const Variant& variant, Type parameter, std::span<const Term> sets) const {
    return Term::equation(sets[variant.member](variant.value), elements_within(variant, parameter, sets));
  }

 private:
  static std::size_t position_in(std::span<const Type> types, Type type) {
    return static_cast<std::size_t>(std::ranges::find(types, type) - types.begin());
  }
  bool is_member(Type type) const { return position_in(members_, type) < members_.size(); }

  bool can_map_within(const Member& member) const {
    return std::ranges::all_of(member.variants, [&](const Variant& variant) {
      return std::ranges::all_of(variant.arguments, [&](const Term& argument) { return can_map(argument.type()); });
    });
  }

  bool can_map(Type type) const {
    if (type.is_variable() || is_member(type) || !mentions_any(type, parameters_)) return true;
    if (type.is_function()) return !mentions_any(type.domain(), parameters_) && can_map(type.range());
    if (type.is(set_) || find_container(theory_, type.op()) != nullptr) {
      return std::ranges::all_of(type.arguments(), [&](Type argument) { return can_map(argument); });
    }
    const Datatype* flat = find_flat_datatype(theory_, type);
    return flat != nullptr && can_map_within(flat_member(*flat, type));
  }

  Term mapper(Type type, std::span<const Term> maps) const {
    const Term value = fresh_local("x", type);
    if (type.is_variable()) return changes_[position_in(parameters_, type)];
    if (is_member(type)) return apply_all(maps[position_in(members_, type)], changes_);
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

  Term empty_set(Type element) const {
    return Term::constant(library_constant(theory_, "empty"), Type::apply(set_, {&element, 1}));
  }
  Term united(std::span<const Term> sets, Type element) const {
    if (sets.empty()) return empty_set(element);
    if (sets.size() == 1) return sets.front();
    return call(library_constant(theory_, "union"), {united(sets.first(sets.size() - 1), element), sets.back()});
  }

  /// The values of `parameter` in the elements of the set `values`.
  Term elements_of_all(const Term& values, Type parameter, std::span<const Term> sets) const {
    const Term value = fresh_local("x", values.type().arguments().front());
    if (value.type() == parameter) return values;
    const Term each = eta_contract(Term::lambda(value, elements(value, parameter, sets)));
    return call(library_constant(theory_, "Union"), {call(library_constant(theory_, "image"), {each, values})});
  }

  Term elements_of_results(const Term& function, Type parameter, std::span<const Term> sets) const {
    const Constant image = library_constant(theory_, "image");
    const Term index = fresh_local("i", function.type().domain());
    const Term indices =
        Term::constant(library_constant(theory_, "UNIV"), set_type(index.type(), index.type()).range());
    if (function.type().range() == parameter) return call(image, {function, indices});
    const Term each = Term::lambda(index, elements(function(index), parameter, sets));
    return call(library_constant(theory_, "Union"), {call(image, {each, indices})});
  }

  /// The values of `parameter` in `value`, whose type mentions it and is not a variable.
  Term elements(const Term& value, Type parameter, std::span<const Term> sets) const {
    const Type type = value.type();
    if (is_member(type)) return sets[position_in(members_, type)](value);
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

  const Theory& theory_;
  const Family& family_;
  const std::vector<Type> members_;
  const std::span<const Type> parameters_;
  const TypeOp set_;
  TypeSubstitution to_targets_;
  std::vector<Term> changes_;  ///< For each parameter, the function that `map_t` applies to it.
};

Name chosen_or(Name chosen, const DatatypeSpec& spec, const std::string& stem) {
  return chosen.str().empty() ? Name(spec.name.str() + "." + stem + "_" + spec.name.str()) : chosen;
}

bool names_a_function(const DatatypeSpec& spec) {
  return spec.map != Name() || std::ranges::any_of(spec.sets, [](Name name) { return name != Name(); });
}

/// What has been defined for one member so far.
struct Gathered {
  std::vector<Constant> constants;
  std::vector<Thm> equations;
};

/// Defines one function for each member, by an equation for each variant.
Theory define_for_each(const Theory& theory, const Family& family, const std::vector<PrimrecFunction>& functions,
                       const std::function<Term(const Variant&, std::span<const Term>)>& equation,
                       std::vector<Gathered>& gathered) {
  const std::vector<Term> variables = mapped(functions, &PrimrecFunction::variable);
  std::vector<Term> equations;
  for (const Member& member : family) {
    for (const Variant& variant : member.variants) equations.push_back(equation(variant, variables));
  }
  const Primrec defined = define_primrec(theory, functions, equations);
  auto next = defined.equations.begin();
  for (std::size_t i = 0; i < family.size(); ++i) {
    gathered[i].constants.push_back(defined.constants[i].constant());
    for (std::size_t k = 0; k < family[i].variants.size(); ++k) gathered[i].equations.push_back(export_rule(*next++));
  }
  return defined.theory;
}

}  // namespace

Theory define_functors(const Theory& background, const Family& family, std::span<const DatatypeSpec> specs) {
  const std::span<const Type> parameters = family.front().type.arguments();
  const Functors functors(background, family);
  if (parameters.empty() || family.size() > specs.size() || !functors.exist()) {
    if (std::ranges::none_of(specs, names_a_function)) return background;
    throw ProofError(specs.front().name, " has no map and set functions: they need parameters, none of them to the ",
                     "left of ⇒, and recursion that is not nested");
  }
  std::vector<Gathered> maps(family.size()), sets(family.size());
  std::vector<PrimrecFunction> functions;
  for (std::size_t i = 0; i < family.size(); ++i) {
    functions.push_back(
        {fresh_local("map", functors.map_type(family[i].type)), chosen_or(specs[i].map, specs[i], "map")});
  }
  Theory theory =
      define_for_each(background, family, functions, std::bind_front(&Functors::map_equation, &functors), maps);
  for (std::size_t k = 0; k < parameters.size(); ++k) {
    for (std::size_t i = 0; i < family.size(); ++i) {
      functions[i] = {fresh_local("set", functors.set_type(family[i].type, parameters[k])),
                      chosen_or(k < specs[i].sets.size() ? specs[i].sets[k] : Name(), specs[i],
                                numbered("set", k, parameters.size()))};
    }
    const auto equation = [&](const Variant& variant, std::span<const Term> variables) {
      return functors.set_equation(variant, parameters[k], variables);
    };
    theory = define_for_each(theory, family, functions, equation, sets);
  }
  for (std::size_t i = 0; i < family.size(); ++i) {
    theory = add_container(theory, family[i].type.op(), {maps[i].constants.front(), sets[i].constants});
    theory = note_rules(theory, specs[i].name.str() + ".map", maps[i].equations, RuleRole::Simp);
    theory = note_rules(theory, specs[i].name.str() + ".set", sets[i].equations, RuleRole::Simp);
    theory = add_to_simps(theory, family[i].type, joined(maps[i].equations, sets[i].equations));
  }
  return theory;
}

}  // namespace scholium
