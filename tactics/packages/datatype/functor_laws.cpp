#include "tactics/packages/datatype/functor_laws.hpp"

#include <functional>
#include <vector>

#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/family_rewriter.hpp"
#include "tactics/packages/datatype/functor.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

class FunctorLaws {
 public:
  FunctorLaws(const Theory& theory, const FreeFamily& family, std::size_t count)
      : theory_(theory), family_(family), count_(count), rewriter_(theory, family) {}

  Theory derive() {
    const std::span<const Type> parameters = family_.members.front().type.arguments();
    const std::vector<Type> fresh = fresh_type_variables(2 * parameters.size(), parameters);
    const std::span<const Type> middle = std::span(fresh).first(parameters.size());
    const std::vector<Term> first = change_variables("f", parameters, middle);
    const std::vector<Term> second = change_variables("g", middle, std::span(fresh).last(parameters.size()));
    std::vector<Term> lambdas, identities, composed;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const Term value = fresh_local("x", parameters[i]);
      lambdas.push_back(Term::lambda(value, value));
      identities.push_back(call(library_constant(theory_, "id"), {value}).function());
      composed.push_back(call(library_constant(theory_, "comp"), {second[i], first[i]}));
    }

    note("map_ident", prove([&](const Member& m) { return Term::equation(map(lambdas, m.value), m.value); }));
    note("map_id", prove([&](const Member& m) { return Term::equation(map(identities, m.value), m.value); }));
    note("map_comp", prove([&](const Member& m) {
           return Term::equation(map(second, map(first, m.value)), map(composed, m.value));
         }));
    Laws images(count_);
    for (std::size_t k = 0; k < parameters.size(); ++k) {
      const Laws more = prove([&](const Member& m) {
        return Term::equation(
            elements_of(theory_, map(first, m.value), middle[k]),
            call(library_constant(theory_, "image"), {first[k], elements_of(theory_, m.value, parameters[k])}));
      });
      for (std::size_t i = 0; i < more.size(); ++i) images[i] = joined(images[i], more[i]);
    }
    note("set_map", images);
    return theory_;
  }

 private:
  using Laws = std::vector<std::vector<Thm>>;  ///< For each new type.

  Term map(std::span<const Term> changes, const Term& value) const { return map_value(theory_, changes, value); }

  /// By induction; none if a case is left open.
  Laws prove(const std::function<Term(const Member&)>& law) const {
    try {
      const std::vector<Thm> proved = rewriter_.by_induction(law);
      return mapped(std::span(proved).first(count_), [](const Thm& th) { return std::vector{export_rule(th)}; });
    } catch (const UnprovedLaw&) {
      return {};
    }
  }

  void note(const char* name, const Laws& laws) {
    for (std::size_t i = 0; i < laws.size(); ++i) {
      if (!laws[i].empty()) theory_ = note_rules(theory_, stem_of(family_.members[i].type) + "." + name, laws[i]);
    }
  }

  Theory theory_;
  const FreeFamily& family_;
  const std::size_t count_;
  const FamilyRewriter rewriter_;
};

}  // namespace

Theory derive_functor_laws(const Theory& theory, const FreeFamily& family, std::size_t count) {
  const bool has_map = find_container(theory, family.members.front().type.op()) != nullptr;
  const bool has_library = find_library_theorem(theory, "functor_simps") != nullptr;
  return has_map && has_library ? FunctorLaws(theory, family, count).derive() : theory;
}

}  // namespace scholium
