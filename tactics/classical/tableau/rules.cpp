#include "tactics/classical/tableau/rules.hpp"

#include <algorithm>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium::tableau {
namespace {

using Kind = Node::Kind;

bool resembles(const Node* pattern, const Node* node) {
  if (pattern->is(Kind::Slot)) return true;
  if (pattern->kind != node->kind || pattern->head != node->head) return false;
  if (pattern->is(Kind::Abstraction)) return resembles(pattern->first, node->first);
  return !pattern->is(Kind::Application) ||
         (resembles(pattern->first, node->first) && resembles(pattern->second, node->second));
}

/// `head` applied to wildcards until it has the type `wanted`, or else a wildcard.
Term saturate(Term head, Type wanted) {
  while (head.type() != wanted && head.type().is_function()) head = head(schematic("x", head.type().domain()));
  return head.type() == wanted ? head : schematic("x", wanted);
}

}  // namespace

const RuleBook::Choice& RuleBook::rules_for(Sign sign, Node* atom, Arena& arena) {
  shape_.assign({static_cast<Symbol>(sign), atom->head});
  for (Node* rest = atom; rest->is(Kind::Application); rest = rest->first) {
    shape_.push_back(head_normal(arena, rest->second)->head);
  }
  if (const auto known = choices_.find(shape_); known != choices_.end()) return known->second;
  const Term query = query_for(atom, arena);
  return choices_[shape_] = {look_up(sign, query, Safety::Safe), look_up(sign, query, Safety::Unsafe)};
}

/// A term that unifies with every formula of the shape of `atom`.
Term RuleBook::query_for(Node* atom, Arena& arena) const {
  Assignment scratch;
  Readback readback(translation_, scratch, 0);
  std::vector<Node*> arguments;
  for (; atom->is(Kind::Application); atom = atom->first) arguments.push_back(head_normal(arena, atom->second));
  Term query = readback.term(atom);
  for (; !arguments.empty() && query.type().is_function(); arguments.pop_back()) {
    const Type type = query.type().domain();
    Node* const argument = arguments.back();
    query =
        query(argument->head == kFlexible ? schematic("x", type) : saturate(readback.term(head_of(argument)), type));
  }
  return query.type() == Type::boolean() ? query : fresh_local("ill_typed", Type::boolean());
}

std::vector<const Rule*> RuleBook::look_up(Sign sign, const Term& query, Safety safety) {
  Claset::Entries entries;
  if (sign != Sign::Goal || safety == Safety::Unsafe) {
    entries = claset_.eliminations(sign == Sign::Holds ? query : make_not(query), safety);
    std::erase_if(entries, [&](const auto* entry) { return is_not(entry->rule.pattern()) == (sign == Sign::Holds); });
  }
  if (sign != Sign::Holds) {
    const Claset::Entries introductions = claset_.introductions(query, safety);
    entries.insert(entries.end(), introductions.begin(), introductions.end());
  }
  std::ranges::sort(entries, [](const auto* a, const auto* b) { return a->precedes(*b); });

  std::vector<const Rule*> rules;
  for (const Claset::Entry* entry : entries) {
    const auto [at, is_new] = rules_.try_emplace(entry);
    if (is_new) at->second = translate(entry->rule);
    if (at->second) rules.push_back(&*at->second);
  }
  return rules;
}

/// A tableau has no use for an elimination rule with a particular conclusion, nor for one that fits anything.
std::optional<Rule> RuleBook::translate(const ClassicalRule& classical) {
  const Term statement = eta_normal(classical.thm.conclusion());
  std::vector<Term> premises = premises_of(statement);
  Term pattern = conclusion_of(statement);
  Rule rule{classical.thm, classical.is_elim, std::nullopt, nullptr, {}, {}};
  if (classical.is_elim) {
    if (!is_schematic(pattern)) return std::nullopt;
    rule.result = pattern;
    pattern = is_not(premises.front()) ? premises.front().argument() : premises.front();
    premises.erase(premises.begin());
  }
  if (is_schematic(pattern)) return std::nullopt;
  rule.pattern = translation_.term(pattern, &rule.slots);
  for (const Term& premise : premises) {
    rule.premises.push_back(
        translate_premise(rule.result ? substitute({{}, {{*rule.result, false_term()}}}, premise) : premise, rule));
  }
  return rule;
}

Rule::Premise RuleBook::translate_premise(Term rest, Rule& rule) {
  Rule::Premise premise{};
  const auto add_formula = [&](const Term& formula) {
    Node* const node = translation_.term(formula, &rule.slots);
    premise.is_recursive |= resembles(rule.pattern, node);
    return node;
  };
  while (is_rule_all(rest) || is_rule_imp(rest)) {
    if (is_rule_all(rest)) {
      Opened opened = open_fresh(rest.argument());
      premise.parts.push_back({translation_.add_slot(opened.variable, rule.slots), true});
      premise.has_parameters = true;
      rest = std::move(opened.body);
    } else {
      premise.parts.push_back({add_formula(rest.left()), false});
      rest = rest.right();
    }
  }
  premise.conclusion = add_formula(rest);
  return premise;
}

bool RuleBook::respects_sorts(const Rule& rule, std::span<Node* const> slots) const {
  return std::ranges::all_of(rule.slots.types, [&](const auto& pair) {
    Node* const value = pair.first.tag() ? slots[pair.second->index] : nullptr;
    const std::optional<Type> type = value != nullptr ? translation_.known_type(value) : std::nullopt;
    return !type || has_sort(*type, Sort::of(pair.first));
  });
}

}  // namespace scholium::tableau
