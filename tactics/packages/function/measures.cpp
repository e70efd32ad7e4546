#include "tactics/packages/function/measures.hpp"

#include <cstddef>
#include <optional>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/size.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

class MeasureFinder {
 public:
  explicit MeasureFinder(const Theory& theory)
      : theory_(theory),
        nat_(Type::apply(library_type(theory, "nat"))),
        declared_(theorems_of(library_facts(theory, "measure_function"))) {}

  std::vector<Term> sizes(Type type) const {
    checkpoint();
    if (is_pair(type)) return of_components(type);
    if (is_sum(type)) return combined(type, sizes_or_zero(type.arguments()[0]), sizes_or_zero(type.arguments()[1]));
    return joined(of_datatype(type), declared_for(type));
  }

  /// For each summand, the measure that is 1 on it and 0 on the others.
  std::vector<Term> indicators(Type type) const {
    if (!is_sum(type)) return {always(type, 1)};
    const Type left = type.arguments()[0];
    const Type right = type.arguments()[1];
    return joined(combined(type, {always(left, 1)}, {always(right, 0)}),
                  combined(type, {always(left, 0)}, indicators(right)));
  }

  /// The sizes of all the components of a tuple, added up.
  Term total(Type type) const {
    if (is_sum(type)) return combined(type, {total(type.arguments()[0])}, {total(type.arguments()[1])}).front();
    if (!is_pair(type)) return sizes_or_zero(type).front();
    const Term pair = fresh_local("p", type);
    const auto total_of = [&](const Term& part) { return beta_apply(total(part.type()), part); };
    return Term::lambda(pair, call(library_constant(theory_, "plus"), mapped(components(pair), total_of)));
  }

  bool is_pair(Type type) const { return type.is(library_type(theory_, "prod")); }
  bool is_sum(Type type) const { return type.is(library_type(theory_, "sum")); }

 private:
  Term always(Type type, std::size_t value) const {
    const std::vector<Term> constructors = constructors_at(*find_datatype(theory_, nat_), nat_);
    return Term::lambda(fresh_local("x", type), value == 0 ? constructors[0] : constructors[1](constructors[0]));
  }

  std::vector<Term> sizes_or_zero(Type type) const {
    const std::vector<Term> found = sizes(type);
    return found.empty() ? std::vector{always(type, 0)} : found;
  }

  std::vector<Term> components(const Term& pair) const {
    return {call(library_constant(theory_, "fst"), {pair}), call(library_constant(theory_, "snd"), {pair})};
  }

  std::vector<Term> of_components(Type type) const {
    const Term pair = fresh_local("p", type);
    std::vector<Term> found;
    for (const Term& component : components(pair)) {
      for (const Term& size : sizes(component.type())) found.push_back(Term::lambda(pair, beta_apply(size, component)));
    }
    return found;
  }

  std::vector<Term> combined(Type sum, const std::vector<Term>& lefts, const std::vector<Term>& rights) const {
    const Term choose = case_constant_at(*find_datatype(theory_, sum), sum, nat_);
    std::vector<Term> found;
    for (const Term& left : lefts) {
      for (const Term& right : rights) found.push_back(choose(left)(right));
    }
    return found;
  }

  /// The count of nodes, `size`, and for a container such as a list also `size_list f` for each measure f of its
  /// elements.
  std::vector<Term> of_datatype(Type type) const {
    const Size* size = type.is_variable() || type == nat_ ? nullptr : find_size(theory_, type.op());
    if (size == nullptr) return {};
    std::vector<Term> found{Term::constant(size->constant, Type::function(type, nat_))};
    if (const std::optional<Constant> nodes = find_node_count(theory_, type.op())) {
      found.insert(found.begin(), Term::constant(*nodes, Type::function(type, nat_)));
    }
    if (!size->weighted || type.arguments().size() != 1) return found;
    for (const Term& weight : sizes(type.arguments().front())) found.push_back(call(*size->weighted, {weight}));
    return found;
  }

  std::vector<Term> declared_for(Type type) const {
    std::vector<Term> found;
    for (const Thm& rule : declared_) {
      if (!is_call(rule.conclusion(), library_constant(theory_, "is_measure"), 1)) continue;
      const Term& measure = rule.conclusion().argument();
      if (Bindings bindings; bindings.bind_type(measure.type().domain(), type)) found.push_back(bindings(measure));
    }
    std::erase_if(found, has_schematics);
    return found;
  }

  const Theory& theory_;
  Type nat_;
  std::vector<Thm> declared_;
};

/// Has each variable of the tuple `pattern` stand for its component of `value`.
void project_variables(const Theory& theory, const Term& pattern, const Term& value, Substitution& projections) {
  if (pattern.is_variable()) projections.terms.emplace_back(pattern, value);
  if (!Tuples(theory).is_pair(pattern)) return;
  project_variables(theory, pattern.left(), call(library_constant(theory, "fst"), {value}), projections);
  project_variables(theory, pattern.right(), call(library_constant(theory, "snd"), {value}), projections);
}

}  // namespace

std::vector<Term> candidate_measures(const Theory& theory, Type type) {
  const MeasureFinder finder(theory);
  std::vector<Term> measures = finder.sizes(type);
  if (finder.is_sum(type)) measures = joined(measures, finder.indicators(type));
  if (finder.is_sum(type) || finder.is_pair(type)) measures.push_back(finder.total(type));
  return measures;
}

std::vector<Term> gap_measures(const Theory& theory, const Descent& descent) {
  const Term argument = fresh_local("p", descent.caller.type());
  Substitution projections;
  project_variables(theory, descent.caller, argument, projections);
  std::vector<Term> measures;
  const auto add_gap = [&](const Term& low, const Term& high) {
    if (!low.type().is(library_type(theory, "nat"))) return;
    const Term gap = call(library_constant(theory, "minus"), {call(library_constant(theory, "Suc"), {high}), low});
    const Term measure = Term::lambda(argument, substitute(projections, gap));
    if (unfixed_variables(measure).empty()) measures.push_back(measure);
  };
  for (const Term& condition : descent.context) {
    any_subterm(condition, [&](const Term& part) {
      if (part.loose_range() == 0 && (is_call(part, library_constant(theory, "less"), 2) ||
                                      is_call(part, library_constant(theory, "less_eq"), 2))) {
        add_gap(part.left(), part.right());
        add_gap(part.right(), part.left());
      }
      return false;
    });
  }
  return measures;
}

Thm evaluate_measure(const Theory& theory, const Term& measure, const Term& value) {
  std::vector<Thm> rules = find_datatype(theory, library_type(theory, "sum"))->cases;
  rules.push_back(library_theorem(theory, "fst_conv"));
  rules.push_back(library_theorem(theory, "snd_conv"));
  const Conv project = [&](const Term& term) -> Rewritten {
    for (const Thm& rule : rules) {
      if (!head_of(term).is(head_of(lhs(rule)).constant())) continue;
      if (Rewritten step = rewrite_with(rule, term)) return step;
    }
    return std::nullopt;
  };
  const Thm applied = or_refl(measure(value), beta_conv(measure(value)));
  return rewrite_rhs(applied, bottom_up(rhs(applied), project));
}

}  // namespace scholium
