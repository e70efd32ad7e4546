#include "tactics/packages/inductive/split_tuples.hpp"

#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

Term tuple_of_variables(const Tuples& tuples, Name name, Type type) {
  if (!tuples.is_pair_type(type)) return fresh_local(name, type);
  const Term first = tuple_of_variables(tuples, name, type.arguments()[0]);
  return tuples.pair(first, tuple_of_variables(tuples, name, type.arguments()[1]));
}

std::vector<Term> projections_of(const Theory& theory, const Tuples& tuples, const Term& value) {
  if (!tuples.is_pair_type(value.type())) return {value};
  return joined(projections_of(theory, tuples, call(library_constant(theory, "fst"), {value})),
                projections_of(theory, tuples, call(library_constant(theory, "snd"), {value})));
}

/// λp q. f (fst p) (snd p) q, for a new f.
Term curried(const Theory& theory, const Tuples& tuples, const Term& function) {
  const std::vector<Term> parameters = fresh_locals("p", argument_types(function.type()));
  std::vector<Term> components;
  for (const Term& parameter : parameters) components = joined(components, projections_of(theory, tuples, parameter));
  if (components == parameters) return function;
  const Term head = fresh_local(function.name(), function_type(types_of(components), result_type(function.type())));
  return lambda_all(parameters, apply_all(head, components));
}

}  // namespace

Thm split_tuples(const Theory& theory, const Thm& rule) {
  const Tuples tuples(theory);
  Substitution splitting;
  for (const Term& variable : schematics_in(rule.conclusion())) {
    const bool is_tuple = tuples.is_pair_type(variable.type());
    splitting.terms.emplace_back(variable, is_tuple ? tuple_of_variables(tuples, variable.name(), variable.type())
                                                    : curried(theory, tuples, variable));
  }
  const Thm instance = instantiate(splitting, rule);
  const Conv tidy = rewriting_with({library_theorem(theory, "split_paired_all"), library_theorem(theory, "fst_conv"),
                                    library_theorem(theory, "snd_conv")});
  const auto is_old = [&](const Term& variable) { return rule.conclusion().mentions(variable); };
  return export_rule(rewrite_by(instance, bottom_up(instance.conclusion(), tidy)), is_old, [](Type) { return true; });
}

}  // namespace scholium
