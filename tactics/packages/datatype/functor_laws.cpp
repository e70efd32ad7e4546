#include "tactics/packages/datatype/functor_laws.hpp"

#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// A fresh function from each of `domains` to the type at its place in `ranges`.
std::vector<Term> changes(const std::string& stem, std::span<const Type> domains, std::span<const Type> ranges) {
  std::vector<Type> types;
  for (std::size_t i = 0; i < domains.size(); ++i) types.push_back(Type::function(domains[i], ranges[i]));
  return fresh_locals(stem, types);
}

struct OpenCase : std::exception {};

class FunctorLaws {
 public:
  FunctorLaws(const Theory& theory, const FreeFamily& family)
      : theory_(theory), family_(family), simpset_(simpset_only(theory, library_facts(theory, "functor_simps"))) {
    for (const Member& member : family.members) {
      add_facts_of(member.type, {"map", "set"});
      for (const Variant& variant : member.variants) {
        for (const Term& argument : variant.arguments) add_laws_within(argument.type());
      }
    }
  }

  Theory derive() {
    const std::span<const Type> parameters = family_.members.front().type.arguments();
    const std::vector<Type> fresh = fresh_type_variables(2 * parameters.size(), parameters);
    const std::span<const Type> middle = std::span(fresh).first(parameters.size());
    const std::vector<Term> first = changes("f", parameters, middle);
    const std::vector<Term> second = changes("g", middle, std::span(fresh).last(parameters.size()));
    std::vector<Term> lambdas, identities, composed;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const Term value = fresh_local("x", parameters[i]);
      lambdas.push_back(Term::lambda(value, value));
      identities.push_back(call(library_constant(theory_, "id"), {value}).function());
      composed.push_back(call(library_constant(theory_, "comp"), {second[i], first[i]}));
    }

    note("map_ident", prove([&](const Member& m) { return Term::equation(map(m, lambdas, m.value), m.value); }));
    note("map_id", prove([&](const Member& m) { return Term::equation(map(m, identities, m.value), m.value); }));
    note("map_comp", prove([&](const Member& m) {
           return Term::equation(map(m, second, map(m, first, m.value)), map(m, composed, m.value));
         }));
    Laws images(family_.members.size());
    for (std::size_t k = 0; k < parameters.size(); ++k) {
      const Laws more = prove([&](const Member& m) {
        const Constant set = container(m).sets[k];
        return Term::equation(call(set, {map(m, first, m.value)}),
                              call(library_constant(theory_, "image"), {first[k], call(set, {m.value})}));
      });
      for (std::size_t i = 0; i < more.size(); ++i) images[i] = joined(images[i], more[i]);
    }
    note("set_map", images);
    return theory_;
  }

 private:
  using Laws = std::vector<std::vector<Thm>>;  ///< For each member.

  const Container& container(const Member& member) const { return *find_container(theory_, member.type.op()); }
  Term map(const Member& member, const std::vector<Term>& functions, const Term& value) const {
    return call(container(member).map, joined(functions, {value}));
  }

  void add_facts_of(Type type, std::initializer_list<const char*> names) {
    for (const char* name : names) simpset_.add(find_facts(theory_, stem_of(type) + "." + name).value_or(Facts()));
  }

  void add_laws_within(Type type) {
    if (type.is_variable() || std::ranges::count(family_.members, type, &Member::type) != 0) return;
    if (find_container(theory_, type.op()) != nullptr) add_facts_of(type, {"map_ident", "map_comp", "set_map"});
    for (const Type argument : type.arguments()) add_laws_within(argument);
  }

  /// By induction; none if a case is left open.
  Laws prove(const std::function<Term(const Member&)>& law) const {
    const std::vector<Term> predicates =
        mapped(family_.members, [&](const Member& member) { return Term::lambda(member.value, law(member)); });
    const auto step = [&](const Variant& variant, const Hypotheses& hypotheses) {
      return prove_case(beta_apply(predicates[variant.member], variant.value), hypotheses);
    };
    try {
      return mapped(prove_by_induction(family_, predicates, step),
                    [](const Thm& theorem) { return std::vector{export_rule(theorem)}; });
    } catch (const OpenCase&) {
      return {};
    }
  }

  Thm prove_case(const Term& goal, const Hypotheses& hypotheses) const {
    std::vector<Thm> given;
    for (const std::optional<Thm>& hypothesis : hypotheses) {
      if (hypothesis) given.push_back(rewrite_by(*hypothesis, simplify(simpset_, hypothesis->conclusion())));
    }
    if (const std::optional<Thm> proof = prove_by_simp(simpset_, goal, given)) return *proof;
    throw OpenCase();
  }

  void note(const char* name, const Laws& laws) {
    for (std::size_t i = 0; i < laws.size(); ++i) {
      if (!laws[i].empty()) theory_ = note_rules(theory_, stem_of(family_.members[i].type) + "." + name, laws[i]);
    }
  }

  Theory theory_;
  const FreeFamily& family_;
  Simpset simpset_;
};

}  // namespace

Theory derive_functor_laws(const Theory& theory, const FreeFamily& family) {
  const bool has_map = find_container(theory, family.members.front().type.op()) != nullptr;
  const bool has_library = find_library_theorem(theory, "functor_simps") != nullptr;
  return has_map && has_library ? FunctorLaws(theory, family).derive() : theory;
}

}  // namespace scholium
