#include "repl/syntax/parsing/translation/rewriter.hpp"

#include <algorithm>
#include <unordered_set>

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/translation/primitive_forms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

using TreeKind = Tree::Kind;

class Rewriter {
 public:
  Rewriter(const Theory& theory, const RuleSet& rules, std::size_t size, Forest& forest)
      : theory_(theory), rules_(rules), forest_(forest), steps_left_(most_rewrite_steps(size)) {}

  const Tree* normal(const Tree* start) {
    checkpoint();
    if (const auto known = normal_.find(start); known != normal_.end()) return known->second;
    const Tree* tree = start;
    for (bool changed = true; changed && !normal_.contains(tree);) {
      while (const Tree* next = step(*tree)) tree = next;
      Trees parts = mapped(tree->parts, [&](const Tree* part) { return normal(part); });
      changed = parts != tree->parts;
      if (changed) tree = with_parts(*tree, std::move(parts), tree->span);
    }
    tree = normal_.emplace(tree, tree).first->second;
    normal_.emplace(start, tree);
    return tree;
  }

 private:
  /// Null if no rule applies at the root.
  const Tree* step(const Tree& tree) {
    const Tree* head = &tree;
    while (head->kind == TreeKind::Apply || head->kind == TreeKind::Typed) head = head->parts[0];
    const bool may_match =
        head->kind == TreeKind::Form || head->kind == TreeKind::Lambda || rules_.rewrite_plain_trees();
    const std::span<const Rule> rules = may_match ? rules_.headed_by(key_of(*head)) : std::span<const Rule>();
    for (const Rule& rule : rules) {
      bindings_.clear();
      if (!match(*rule.from, tree)) continue;
      if (steps_left_-- == 0) throw SourceError(tree.span, "the translations for ", name_of(*head), " loop");
      return instantiate(*rule.to, tree.span, head->span, true);
    }
    // `syntax` may give notation to a name of the logic.
    if (tree.kind == TreeKind::Form && rules.empty() && !tree.text.starts_with('_'))
      return forest_.leaf(TreeKind::Name, tree.span, tree.text);
    return expand_primitive_form(theory_, tree, forest_);
  }

  static std::string name_of(const Tree& head) {
    if (head.kind == TreeKind::Lambda) return "λ";
    return head.constant ? base_name(head.constant->name()).str()
           : head.op     ? base_name(head.op->name()).str()
                         : std::string(head.text);
  }

  const void* key_of(const Tree& head) const {
    if (head.kind == TreeKind::Library) {
      if (const std::optional<Constant> constant = find_library_constant(theory_, head.text))
        return constant->identity();
    } else if (head.kind == TreeKind::TypeName) {
      if (const std::optional<TypeOp> op = find_type(theory_, head.text)) return op->identity();
    } else if (head.kind == TreeKind::Name) {
      const auto* entry = theory_.get<ConstantTable>().names.find(head.text);
      if (entry == nullptr || entry->value.term.is_variable()) return head_key(Name(head.text));
      return entry->value.constant() ? resolve_constant(theory_, head.text)->identity() : head_key(entry->full_name);
    }
    return head_key(head);
  }

  const Tree* bound_to(std::string_view name) const {
    const auto found = std::ranges::find_if(bindings_, [&](const auto& binding) { return binding.first == name; });
    return found != bindings_.end() ? found->second : nullptr;
  }

  bool same(const Tree& a, const Tree& b) const {
    return key_of(a) == key_of(b) && (key_of(a) != nullptr || a.text == b.text) &&
           std::ranges::equal(a.parts, b.parts, [&](const Tree* x, const Tree* y) { return same(*x, *y); });
  }

  bool match(const Tree& pattern, const Tree& tree) {
    if (is_rule_variable(pattern)) {
      if (const Tree* known = bound_to(pattern.text)) return same(*known, tree);
      bindings_.emplace_back(pattern.text, &tree);
      return true;
    }
    const bool is_symbol = pattern.constant || pattern.op || pattern.kind == TreeKind::Name;
    if (is_symbol ? tree.kind == TreeKind::Apply || tree.kind == TreeKind::Typed || key_of(tree) != head_key(pattern)
                  : pattern.kind != tree.kind || (pattern.kind != TreeKind::Hole && pattern.text != tree.text)) {
      return false;
    }
    return std::ranges::equal(pattern.parts, tree.parts, [&](const Tree* a, const Tree* b) { return match(*a, *b); });
  }

  /// A new part spans what it holds of the text, so that an error in one statement is not blamed on the whole block.
  /// One that holds nothing is blamed on the symbol of the form.
  const Tree* instantiate(const Tree& pattern, Span whole, Span symbol, bool is_root) {
    if (is_rule_variable(pattern)) return bound_to(pattern.text);
    Trees parts = mapped(pattern.parts, [&](const Tree* part) { return instantiate(*part, whole, symbol, false); });
    std::optional<Span> held;
    for (const Tree* part : parts) {
      if (part->span == symbol) continue;
      held = held ? Span{std::min(held->begin, part->span.begin), std::max(held->end, part->span.end)} : part->span;
    }
    return with_parts(pattern, std::move(parts), is_root ? whole : held.value_or(symbol));
  }

  const Tree* with_parts(const Tree& model, Trees parts, Span span) {
    if (model.kind == TreeKind::Lambda && (parts[0]->kind == TreeKind::Typed || is_pair(*parts[0])))
      return forest_.lambda(parts[0], parts[1]);
    Tree tree = model;
    tree.span = span;
    tree.parts = std::move(parts);
    return forest_.add(std::move(tree));
  }

  const Theory& theory_;
  const RuleSet& rules_;
  Forest& forest_;
  std::size_t steps_left_;
  std::vector<std::pair<std::string_view, const Tree*>> bindings_;
  std::unordered_map<const Tree*, const Tree*> normal_;
};

void check_translated(const Tree& tree, Category category, std::unordered_set<const Tree*>& seen) {
  checkpoint();
  const Tree* head = &tree;
  while (head->kind == TreeKind::Apply) head = head->parts[0];
  if (head->kind == TreeKind::Form) throw SourceError(tree.span, "no translation applies to this use of ", head->text);
  const bool is_type = tree.kind == TreeKind::TypeVariable || tree.kind == TreeKind::TypeName || tree.op;
  if (tree.kind != TreeKind::Hole && tree.kind != TreeKind::Name && is_type != (category == Category::Type)) {
    throw SourceError(tree.span, "a translation puts ", is_type ? "a type where a term" : "a term where a type",
                      " belongs");
  }
  if (tree.kind == TreeKind::Lambda && tree.parts[0]->kind != TreeKind::Name && tree.parts[0]->kind != TreeKind::Hole) {
    throw SourceError(tree.parts[0]->span, "this is bound, so it must be a variable or a tuple of variables");
  }
  if (tree.parts.empty() || !seen.insert(&tree).second) return;
  for (std::size_t i = 0; i < tree.parts.size(); ++i) {
    const bool holds_type = is_type || tree.kind == TreeKind::Hole || (tree.kind == TreeKind::Typed && i == 1);
    check_translated(*tree.parts[i], holds_type ? Category::Type : Category::Term, seen);
  }
}

}  // namespace

const Tree* rewrite(const Theory& theory, const RuleSet& rules, const Tree* tree, std::size_t size, Forest& forest) {
  return Rewriter(theory, rules, size, forest).normal(tree);
}

const Tree* translate(const Theory& theory, const Tree* tree, Category category, std::size_t size, Forest& forest) {
  tree = rewrite(theory, theory.get<Translations>().for_reading(), tree, size, forest);
  std::unordered_set<const Tree*> seen;
  check_translated(*tree, category, seen);
  return tree;
}

}  // namespace scholium::syntax
