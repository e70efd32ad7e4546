#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "dice.hpp"
#include "tactics/logic/variables.hpp"

// Random terms, and plain algorithms on them that use the kernel alone.

namespace scholium::testing {

/// β-normal and η-short.
inline Term normal_form(const Term& term) {
  if (term.is_abstraction()) {
    const Term variable = fresh_local("v", term.type().domain());
    const Term body = normal_form(term.open(variable));
    const bool contracts = body.is_application() && body.argument() == variable && !body.function().mentions(variable);
    return contracts ? body.function() : Term::lambda(variable, body);
  }
  if (!term.is_application()) return term;
  const Term function = normal_form(term.function());
  return function.is_abstraction() ? normal_form(function.open(term.argument()))
                                   : function(normal_form(term.argument()));
}

using Values = std::vector<std::pair<Term, Term>>;

inline Term with_values(const Values& values, const Term& term) { return normal_form(substitute({{}, values}, term)); }

/// Robinson's algorithm, for terms without binders: the most general common instance in which only `holes` change.
inline std::optional<Term> common_instance(Term a, Term b, const std::vector<Term>& holes) {
  const auto is_hole = [&](const Term& term) { return std::ranges::count(holes, term) != 0; };
  while (a != b) {
    Term left = a;
    Term right = b;
    while (left.is_application() && right.is_application()) {
      const bool differs_early = left.function() != right.function();
      left = differs_early ? left.function() : left.argument();
      right = differs_early ? right.function() : right.argument();
    }
    if (!is_hole(left)) std::swap(left, right);
    if (!is_hole(left) || right.mentions(left)) return std::nullopt;
    a = with_values({{left, right}}, a);
    b = with_values({{left, right}}, b);
  }
  return a;
}

class RandomTerms : public Dice {
 public:
  using Dice::Dice;
  using MakeHole = Term (*)(Name, Type);

  const Type item = Type::variable("'a");
  const Type unary = Type::function(item, item);
  const Term a = Term::variable("a", item);
  const Term b = symbol("b", item);
  const Term f = Term::variable("f", unary);
  const Term g = symbol("g", unary);
  const Term pair = symbol("pair", Type::function(item, unary));
  const Term binder = symbol("binder", Type::function(unary, item));

  std::vector<Term> three_holes(MakeHole make) const { return {make("x", item), make("y", item), make("z", item)}; }

  Term first_order(int depth, const std::vector<Term>& leaves) { return grow(depth, leaves, false); }
  /// β-normal, but it may have η-redexes.
  Term higher_order(int depth, const std::vector<Term>& leaves) { return grow(depth, leaves, true); }

  /// A higher-order pattern of which `term` is an instance. It adds the values of its holes to `values`.
  Term generalise(const Term& term, MakeHole make, Values& values, std::vector<Term> bound = {}) {
    if (term.type() == item && one_in(4)) {
      Term value = term;
      std::vector<Term> arguments;
      while (!bound.empty()) {
        const Term variable = pick(bound);
        std::erase(bound, variable);
        if (!term.mentions(variable) && one_in(2)) continue;
        value = Term::lambda(variable, value);
        arguments.insert(arguments.begin(), variable);
      }
      Term hole = hole_for(value, make, values);
      for (const Term& argument : arguments) hole = hole(argument);
      return hole;
    }
    if (term.is_abstraction()) {
      const Term variable = bound.emplace_back(fresh_local("v", item));
      return Term::lambda(variable, generalise(term.open(variable), make, values, bound));
    }
    if (!term.is_application()) return term;
    const Term function = generalise(term.function(), make, values, bound);
    return function(generalise(term.argument(), make, values, bound));
  }

 private:
  static Term symbol(Name name, Type type) { return Term::constant(Constant::declare(name, type), type); }

  /// Equal values share a hole, so that holes repeat.
  static Term hole_for(const Term& value, MakeHole make, Values& values) {
    const auto known = std::ranges::find(values, value, &Values::value_type::second);
    if (known != values.end()) return known->first;
    return values.emplace_back(make("h" + std::to_string(values.size()), value.type()), value).first;
  }

  Term grow(int depth, std::vector<Term> leaves, bool has_binders) {
    if (depth == 0 || one_in(5)) return leaves.empty() || one_in(4) ? pick<Term>({a, b}) : pick(leaves);
    if (has_binders && one_in(3)) {
      const Term variable = leaves.emplace_back(fresh_local("v", item));
      return binder(Term::lambda(variable, grow(depth - 1, leaves, true)));
    }
    const Term function = one_in(3) ? pick<Term>({f, g}) : pair(grow(depth - 1, leaves, has_binders));
    return function(grow(depth - 1, leaves, has_binders));
  }
};

}  // namespace scholium::testing
