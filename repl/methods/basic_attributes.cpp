// The attributes that make one rule of another without the simplifier.

#include <algorithm>
#include <optional>
#include <utility>

#include "repl/engine/builtins.hpp"
#include "repl/proof/instantiation.hpp"
#include "repl/proof/method_frame.hpp"
#include "repl/proof/statement.hpp"
#include "scholium/language.hpp"
#include "tactics/goals/rule_format.hpp"
#include "tactics/structured/calculation.hpp"

namespace scholium {
namespace {

using Premises = std::vector<std::optional<Thm>>;

/// While a method is checked, what depends on the facts of a call stands for no fact, as those do.
Attribute unknown_until_called() {
  return Attribute::of([](Theory&, const Fact&) { return Facts(); });
}

/// An argument of `OF` that stands for several facts fills as many premises. If that fails it may be one fact at
/// several types, such as order_refl, so then each is tried alone.
std::optional<Thm> compose_any(const Thm& rule, std::span<const Premises> arguments, Premises chosen = {}) {
  if (arguments.empty()) return compose(rule, chosen).next();
  const Premises& next = arguments.front();
  Premises with_all = chosen;
  with_all.insert(with_all.end(), next.begin(), next.end());
  if (std::optional<Thm> result = compose_any(rule, arguments.subspan(1), std::move(with_all))) return result;
  chosen.emplace_back();
  for (std::size_t i = 0; next.size() > 1 && i < next.size(); ++i) {
    chosen.back() = next[i];
    if (std::optional<Thm> result = compose_any(rule, arguments.subspan(1), chosen)) return result;
  }
  return std::nullopt;
}

Attribute of_facts(AttributeArgs& args) {
  std::vector<Premises> arguments;
  std::size_t given = 0;
  while (!args.at_end()) {
    Premises& next = arguments.emplace_back();
    if (args.accept("_")) {
      next.emplace_back();
      continue;
    }
    for (const Fact& fact : read_fact(args.context, args)) next.emplace_back(fact.thm);
    given += next.size();
  }
  if (is_checking(args.context) && std::ranges::any_of(arguments, &Premises::empty)) return unknown_until_called();
  return Attribute([arguments, given](Theory&, Fact& fact) {
    const std::optional<Thm> result = compose_any(fact.thm, arguments);
    if (!result) {
      Message message("these facts do not fit the premises of ", fact.thm);
      for (const Premises& argument : arguments) {
        for (const std::optional<Thm>& premise : argument)
          message.append("\n  ", premise ? Message(premise->conclusion()) : Message("_"));
      }
      throw ProofError(message);
    }
    fact.thm = *result;
    fact.consumes -= std::min(fact.consumes, given);
  });
}

Attribute then_rule(AttributeArgs& args) {
  std::size_t number = 1;
  if (args.accept("[")) {
    if (args.peek().text == "0") args.expected("the number of a premise, from 1");
    number = args.number();
    args.expect("]");
  }
  const Args start = args;
  const Facts rules = read_fact(args.context, args);
  if (rules.empty() && is_checking(args.context)) return unknown_until_called();
  if (rules.empty()) throw SourceError(args.span_since(start), "this stands for no rule");
  return Attribute([rules, number](Theory&, Fact& fact) {
    for (const Fact& rule : rules) {
      if (number > premises_of(rule.statement()).size()) continue;
      if (const std::optional<Thm> result = compose_at(fact.thm, rule.thm, number - 1).next()) {
        fact = {*result, fact.name};
        return;
      }
    }
    throw ProofError(fact.statement(), " does not fit premise ", number, " of ", rules.front().statement());
  });
}

/// Instantiates each rule as `values_for` says. Variables after `for` may be used in the values, and become schematic.
template <class Values>
Attribute instantiating(AttributeArgs& args, bool is_unchecked, Values values_for) {
  Scope scope = args.context.scope;
  const std::vector<Serial> general = fix_locals(scope, read_for_variables(scope, args));
  if (is_unchecked && is_checking(args.context)) return unknown_until_called();
  return Attribute::rules([scope, general, values_for](const Theory&, const Thm& rule) {
    std::vector<Thm> instances = instantiate_rule(scope, rule, values_for(rule));
    if (general.empty()) return instances;
    const auto is_fixed = [&](const Term& variable) { return std::ranges::count(general, variable.serial()) == 0; };
    for (Thm& instance : instances) instance = export_rule(instance, is_fixed, [](Type) { return true; });
    return instances;
  });
}

Attribute where(AttributeArgs& args) {
  const bool is_unchecked = args.flag("unchecked");
  const std::vector<Instantiation> values = read_instantiations(args);
  return instantiating(args, is_unchecked, [values](const Thm&) { return values; });
}

void name_by_position(std::vector<Instantiation>& values, const std::vector<Token>& given,
                      const std::vector<Term>& variables, const Thm& rule) {
  if (given.size() > variables.size())
    throw SourceError(given[variables.size()].span, "there is no variable left for this in ", rule);
  for (std::size_t i = 0; i < given.size(); ++i) {
    if (!given[i].is("_")) values.push_back({variables[i].name().str(), given[i].span, given[i].content});
  }
}

/// In order of occurrence, unless the rule has matched a pattern `⋀x y. …`.
std::vector<Term> variables_in_order(const MethodFrame* frame, const Thm& rule) {
  for (std::size_t i = frame != nullptr ? frame->variable_orders.size() : 0; i-- > 0;) {
    if (frame->variable_orders[i].first == rule.conclusion()) return frame->variable_orders[i].second;
  }
  return schematics_in(rule.conclusion());
}

Attribute of_terms(AttributeArgs& args) {
  const bool is_unchecked = args.flag("unchecked");
  std::vector<Token> in_rule;
  std::vector<Token> in_conclusion;
  while (args.at_term() && !args.at({"concl", ":"})) in_rule.push_back(args.next());
  if (args.accept({"concl", ":"})) {
    while (args.at_term()) in_conclusion.push_back(args.next());
  }
  return instantiating(args, is_unchecked, [in_rule, in_conclusion, frame = args.context.frame](const Thm& rule) {
    std::vector<Instantiation> values;
    name_by_position(values, in_rule, variables_in_order(frame.get(), rule), rule);
    name_by_position(values, in_conclusion, schematics_in(conclusion_of(rule.conclusion())), rule);
    return values;
  });
}

Attribute turn_round(AttributeArgs&) {
  return Attribute([](Theory& theory, Fact& fact) {
    const std::optional<Thm> turned = symmetric(theory, fact.thm);
    if (!turned) throw ProofError("no rule of symmetry applies to ", fact.statement());
    fact.thm = *turned;
  });
}

Attribute rotated(AttributeArgs& args) {
  return Attribute::rule(
      [count = args.at_end() ? 1 : args.integer()](const Thm& rule) { return rotate_premises(rule, count); });
}

Attribute in_rule_format(AttributeArgs& args) {
  return Attribute([in_premises = !args.flag("no_asm")](Theory& theory, Fact& fact) {
    fact.thm = rule_format(theory, fact.thm, in_premises);
  });
}

AttributeReader declaring(Theory (*declare)(const Theory&, const Thm&)) {
  return [declare](AttributeArgs&) {
    return Attribute::declaration(
        [declare](const Theory& theory, const Fact& fact) { return declare(theory, fact.thm); });
  };
}

}  // namespace

void register_basic_attributes(Registry& registry) {
  registry.add_attribute({"OF", "Proves premises of a rule by facts; _ skips one.", "conjI[OF _ refl]"}, of_facts);
  registry.add_attribute(
      {"THEN", "Proves a premise of a rule, by default the first, by this fact.", "both[THEN conjunct1]"}, then_rule);
  registry.add_attribute({"where", "Gives values to variables by name.", "exI[where x = \"Suc n\"]"}, where);
  registry.add_attribute({"of", "Gives values to variables in order of occurrence; _ skips one.", "exI[of _ 0]"},
                         of_terms);
  registry.add_attribute({"symmetric", "Swaps the sides of the conclusion.", "f_def[symmetric]"}, turn_round);
  registry.add_attribute({"rotated", "Moves the first premises to the end.", "mp[rotated]"}, rotated);
  registry.add_attribute({"rule_format", "Turns ∀ and ⟶ into ⋀ and ⟹.", "all[rule_format]"}, in_rule_format);
  registry.add_attribute(
      {"elim_format", "Turns a destruction rule into an elimination rule.", "conjunct1[elim_format]"},
      [](AttributeArgs&) { return Attribute::rule(make_elim); });
  registry.add_attribute({"trans", "Declares a rule for also and finally.", "lemma before_trans[trans]: …"},
                         declaring(add_transitivity_rule));
  registry.add_attribute({"sym", "Declares a rule for the attribute symmetric.", "lemma near_sym[sym]: …"},
                         declaring(add_symmetry_rule));
}

}  // namespace scholium
