#include "repl/syntax/parsing/translation/rules.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

Datum encode_label(const Theory& theory, const Tree& tree) {
  if (tree.constant) return *tree.constant;
  if (tree.op) return *tree.op;
  const auto* entry =
      tree.kind == Tree::Kind::Name && tree.is_generated ? theory.get<ConstantTable>().names.find(tree.text) : nullptr;
  // A constant of a locale has another name in each interpretation.
  if (entry != nullptr && entry->value.term.is_application()) return entry->path;
  return Name(tree.text);
}

Datum encode_tree(const Theory& theory, const Tree& tree) {
  checkpoint();
  return Datum::list({tree.kind, encode_label(theory, tree), tree.is_generated,
                      Datum::list_of(tree.parts, [&](const Tree* part) { return encode_tree(theory, *part); })});
}

const Tree* decode_tree(const Datum& datum, Forest& forest) {
  Tree tree{.kind = static_cast<Tree::Kind>(datum[0].number()), .span = {}, .is_generated = datum[2].flag()};
  const Datum::Value& label = datum[1].value();
  if (const auto* constant = std::get_if<Constant>(&label)) tree.constant = *constant;
  if (const auto* op = std::get_if<TypeOp>(&label)) tree.op = *op;
  if (const auto* name = std::get_if<Name>(&label)) tree.text = name->str();
  if (const auto* path = std::get_if<NamePath>(&label)) tree.text = path->full_name().str();
  tree.parts = datum[3].map([&](const Datum& part) { return decode_tree(part, forest); });
  return forest.add(std::move(tree));
}

bool same_tree(const Tree* a, const Tree* b) {
  return a->kind == b->kind && a->text == b->text && a->constant == b->constant && a->op == b->op &&
         std::ranges::equal(a->parts, b->parts, same_tree);
}

bool has_form(const Tree* tree) { return tree->kind == Tree::Kind::Form || std::ranges::any_of(tree->parts, has_form); }

}  // namespace

bool is_rule_variable(const Tree& tree) {
  return (tree.kind == Tree::Kind::Name || tree.kind == Tree::Kind::TypeVariable) && !tree.is_generated;
}

const void* head_key(Name name) { return &name.str(); }

const void* lambda_key() {
  static const Name name("_abs");
  return head_key(name);
}

const void* head_key(const Tree& tree) {
  const Tree* head = &tree;
  while (head->kind == Tree::Kind::Apply || head->kind == Tree::Kind::Typed) head = head->parts[0];
  if (head->constant) return head->constant->identity();
  if (head->op) return head->op->identity();
  if (head->kind == Tree::Kind::Lambda) return lambda_key();
  return is_rule_variable(*head) || head->text.empty() ? nullptr : head_key(Name(head->text));
}

bool match_type_pattern(const Tree& pattern, Type type, TypeBindings& bindings) {
  if (pattern.kind == Tree::Kind::Hole) return true;
  if (is_rule_variable(pattern)) {
    // One may occur twice, as the 's of `'s ⇒ 'a × 's` does.
    return bindings.emplace(pattern.text, type).first->second == type;
  }
  return !type.is_variable() && pattern.op == type.op() &&
         std::ranges::equal(pattern.parts, type.arguments(), [&](const Tree* part, Type argument) {
           return match_type_pattern(*part, argument, bindings);
         });
}

std::span<const Rule> RuleSet::headed_by(const void* key) const {
  const std::vector<Rule>* found = by_head_.find(key);
  return found != nullptr ? std::span<const Rule>(*found) : std::span<const Rule>();
}

void RuleSet::add(const Rule& rule) {
  remove(rule);
  const void* key = head_key(*rule.from);
  std::vector<Rule> rules{rule};
  for (const Rule& older : headed_by(key)) rules.push_back(older);
  by_head_.set(key, std::move(rules));
  if (!rule.is_built_in) ++own_count_;
  if (!has_form(rule.from)) ++plain_count_;
}

void RuleSet::remove(const Rule& rule) {
  const void* key = head_key(*rule.from);
  std::vector<Rule> kept;
  for (const Rule& known : headed_by(key)) {
    if (!same_tree(known.from, rule.from) || !same_tree(known.to, rule.to)) {
      kept.push_back(known);
      continue;
    }
    if (!known.is_built_in) --own_count_;
    if (!has_form(known.from)) --plain_count_;
  }
  by_head_.set(key, std::move(kept));
}

Datum Translations::declaration(const Theory& theory, Change change, const Tree& from, const Tree& to) {
  return Datum::list(
      {change.adds, change.is_for_reading, change.is_built_in, encode_tree(theory, from), encode_tree(theory, to)});
}

void Translations::apply(const Datum& declaration) {
  const auto forest = std::make_shared<Forest>();
  const Rule rule{forest, decode_tree(declaration[3], *forest), decode_tree(declaration[4], *forest),
                  declaration[2].flag()};
  RuleSet& rules = declaration[1].flag() ? reading_ : printing_;
  declaration[0].flag() ? rules.add(rule) : rules.remove(rule);
}

}  // namespace scholium::syntax
