#include "tactics/packages/datatype/specification.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/name_space.hpp"

namespace scholium {
namespace {

/// Finds the types that lie between the new ones and their recursive occurrences.
class MemberSearch {
 public:
  MemberSearch(const Theory& theory, std::span<const DatatypeSpec> specs)
      : theory_(theory), specs_(specs), types_(mapped(specs, &DatatypeSpec::placeholder)) {}

  void visit(Type argument, Name constructor) {
    checkpoint();
    for (const Type domain : argument_types(argument)) {
      if (!mentions_new_type(domain)) continue;
      throw ProofError("the constructor ", constructor, " takes a function of type ", argument,
                       ", but a datatype cannot recur to the left of ⇒: no type is as large as its own functions");
    }
    const Type type = result_type(argument);
    if (!mentions_new_type(type) || std::ranges::find(types_, type) != types_.end()) return;
    if (const DatatypeSpec* spec = spec_of(type)) {
      throw ProofError("the constructor ", constructor, " mentions ", type,
                       ", but a datatype can recur only with its own parameters, as ", spec->placeholder);
    }
    const Datatype* container = find_datatype(theory_, type);
    if (container == nullptr) {
      throw ProofError("the constructor ", constructor, " recurs through ", type, ", but ", base_name(type.name()),
                       " is not a datatype; recursion can be nested only in datatypes, ",
                       "records and the results of functions");
    }
    types_.push_back(type);
    for (const Term& inner : constructors_at(*container, type)) {
      for (const Type inner_argument : argument_types(inner.type())) visit(inner_argument, constructor);
    }
  }

  const std::vector<Type>& types() const { return types_; }

 private:
  const DatatypeSpec* spec_of(Type type) const {
    const auto found =
        std::ranges::find_if(specs_, [&](const DatatypeSpec& spec) { return type.is(spec.placeholder.op()); });
    return found != specs_.end() ? &*found : nullptr;
  }

  bool mentions_new_type(Type type) {
    if (unrelated_.contains(type)) return false;
    if (spec_of(type) != nullptr) return true;
    if (std::ranges::any_of(type.arguments(), [&](Type part) { return mentions_new_type(part); })) return true;
    unrelated_.insert(type);
    return false;
  }

  const Theory& theory_;
  std::span<const DatatypeSpec> specs_;
  std::vector<Type> types_;
  std::unordered_set<Type> unrelated_;
};

void check_parameters(const DatatypeSpec& spec, const DatatypeSpec& first) {
  const std::span<const Type> parameters = spec.placeholder.arguments();
  if (!std::ranges::equal(parameters, first.placeholder.arguments())) {
    throw ProofError("the datatypes ", first.name, " and ", spec.name,
                     " are defined together, so they must have the same parameters");
  }
  for (const ConstructorSpec& constructor : spec.constructors) {
    for (const ArgumentSpec& argument : constructor.arguments) {
      for (const Type variable : type_variables(argument.type)) {
        if (std::ranges::find(parameters, variable) != parameters.end()) continue;
        throw ProofError("the type variable ", variable, " in ", constructor.name, " is not a parameter of ",
                         spec.name);
      }
    }
  }
}

void check_inhabited(const Family& family, std::span<const DatatypeSpec> specs) {
  const std::vector<const Variant*> founding = founding_variants(family);
  for (std::size_t i = 0; i < specs.size(); ++i) {
    if (std::ranges::find(founding, i, &Variant::member) != founding.end()) continue;
    throw ProofError("the datatype ", specs[i].name,
                     " would be empty: each constructor needs a value that cannot be built without it");
  }
}

std::vector<Term> declared_constructors(const Theory& theory, const DatatypeSpec& spec) {
  return mapped(spec.constructors, [&](const ConstructorSpec& constructor) {
    const Type type = function_type(mapped(constructor.arguments, &ArgumentSpec::type), spec.placeholder);
    const Name name = theory.qualify(spec.name.str() + "." + constructor.name.str());
    return Term::constant(Constant::declare(name, type), type);
  });
}

}  // namespace

Family planned_family(const Theory& theory, std::span<const DatatypeSpec> specs) {
  MemberSearch search(theory, specs);
  for (const DatatypeSpec& spec : specs) {
    check_parameters(spec, specs.front());
    for (const ConstructorSpec& constructor : spec.constructors) {
      for (const ArgumentSpec& argument : constructor.arguments) search.visit(argument.type, constructor.name);
    }
  }
  std::vector<MemberOutline> outlines;
  for (const Type type : search.types()) {
    const std::size_t index = outlines.size();
    std::vector<Term> constructors = index < specs.size() ? declared_constructors(theory, specs[index])
                                                          : constructors_at(*find_datatype(theory, type), type);
    outlines.push_back(outline_of(type, std::move(constructors), search.types()));
  }
  Family family = make_family(outlines);
  check_inhabited(family, specs);
  return family;
}

std::vector<const Variant*> founding_variants(const Family& family) {
  std::vector<const Variant*> founding;
  std::vector<bool> inhabited(family.size());
  const auto can_be_built = [&](const Variant& variant) {
    return std::ranges::all_of(variant.recurrences,
                               [&](const auto& recurrence) { return !recurrence || inhabited[recurrence->member]; });
  };
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Member& member : family) {
      const auto variant = std::ranges::find_if(member.variants, can_be_built);
      if (variant == member.variants.end() || inhabited[variant->member]) continue;
      founding.push_back(&*variant);
      inhabited[variant->member] = true;
      grew = true;
    }
  }
  return founding;
}

}  // namespace scholium
