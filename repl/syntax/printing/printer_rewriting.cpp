#include "repl/syntax/printing/printer_rewriting.hpp"

#include <algorithm>

#include "repl/syntax/parsing/translation/rewriter.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"

namespace scholium::syntax {

Printer::Rewriting::Rewriting(Printer& printer, const Term& term)
    : printer_(printer), steps_left_(most_rewrite_steps(std::min<std::size_t>(term.size(), printer.budget_))) {
  add({.term = term});
}

const void* Printer::Rewriting::key_of(const Term& term) {
  const Term& head = head_of(term);
  if (head.is_constant()) return head.constant().identity();
  return head.is_abstraction() ? lambda_key() : is_fixed(head) ? head_key(head.name()) : nullptr;
}

void Printer::Rewriting::move_to(const Binders* binders) {
  const auto depth = [](const Binders* some) { return some != nullptr ? some->depth : 0; };
  std::vector<const Binders*> to_enter;
  for (const Binders* wanted = binders; wanted != visible_;) {
    if (depth(wanted) > depth(visible_)) {
      to_enter.push_back(std::exchange(wanted, wanted->outer));
    } else {
      printer_.names_.leave(std::exchange(visible_, visible_->outer)->variables);
    }
  }
  for (auto next = to_enter.rbegin(); next != to_enter.rend(); ++next) printer_.names_.enter((*next)->variables);
  visible_ = binders;
}

bool Printer::Rewriting::is_application(Node* node) {
  if (!node->term || !node->term->is_application()) return node->is(Tree::Kind::Apply);
  if (node->parts.empty()) {
    node->parts = {add({.term = node->term->function(), .binders = node->binders}),
                   add({.term = node->term->argument(), .binders = node->binders})};
  }
  return true;
}

Printer::Rewriting::Spine Printer::Rewriting::spine(Node* node, bool terms_too) {
  std::vector<Node*> arguments;
  for (; terms_too ? is_application(node) : node->is(Tree::Kind::Apply); node = node->parts[0])
    arguments.push_back(node->parts[1]);
  std::ranges::reverse(arguments);
  return {node, std::move(arguments)};
}

Printer::Rewriting::Node* Printer::Rewriting::normal(Node* node) {
  checkpoint();
  if (node->normal != nullptr) return node->normal;
  // Of a term that is too large to show, only so much is translated.
  if (node->type || (node->term && (depth_ > printer_.budget_ || printer_.untranslated_.contains(*node->term))))
    return node;
  ++depth_;
  Node* result = node;
  while (Node* next = step(result)) result = next;
  --depth_;
  if (result == node && node->term) printer_.untranslated_.insert(*node->term);
  return node->normal = result->normal = result;
}

// A rule with fewer arguments than the node applies to a part of its spine.
Printer::Rewriting::Node* Printer::Rewriting::step(Node* node) {
  static const Tree application{Tree::Kind::Apply, {}};
  const auto [head, arguments] = spine(node, true);
  if (head->type) return nullptr;
  const void* key = head->term ? key_of(*head->term) : head->is(Tree::Kind::Typed) ? nullptr : head_key(*head->made);
  for (const Rule& rule : printer_.rules_.headed_by(key)) {
    const Tree* bare = rule.from->kind == Tree::Kind::Typed ? rule.from->parts[0] : rule.from;
    const std::size_t arity = call_of(bare).arguments.size();
    if (arity > arguments.size()) continue;
    Node* redex = node;
    for (std::size_t i = arity; i < arguments.size(); ++i) redex = redex->parts[0];
    Bindings bindings;
    if (!match(*rule.from, redex, bindings) || has_looped()) continue;
    --steps_left_;
    has_used_own_rule_ |= !rule.is_built_in;
    Node* result = instantiate(*rule.to, bindings);
    for (std::size_t i = arity; i < arguments.size(); ++i)
      result = add({.made = &application, .parts = {result, arguments[i]}});
    return result;
  }
  return nullptr;
}

bool Printer::Rewriting::match_argument(const Tree& pattern, Node* node, Bindings& bindings) {
  return match(pattern, node, bindings) || (normal(node) != node && match(pattern, normal(node), bindings));
}

bool Printer::Rewriting::match(const Tree& pattern, Node* node, Bindings& bindings) {
  if (is_rule_variable(pattern)) return bindings.insert_or_assign(pattern.text, node), true;
  if (pattern.kind == Tree::Kind::Apply) {
    return is_application(node) && match(*pattern.parts[0], node->parts[0], bindings) &&
           match_argument(*pattern.parts[1], node->parts[1], bindings);
  }
  if (const Tree* made = node->made) {
    return made->kind == pattern.kind && made->text == pattern.text && made->constant == pattern.constant &&
           made->op == pattern.op && std::ranges::equal(pattern.parts, node->parts, [&](const Tree* part, Node* inner) {
             return match_argument(*part, inner, bindings);
           });
  }
  if (!node->term) return false;
  if (pattern.kind == Tree::Kind::Lambda) return match_lambda(pattern, node, bindings);
  if (pattern.kind == Tree::Kind::Typed) return match_typed(pattern, node, bindings);
  // A constant that needs its type written must stay in sight.
  return match_leaf(pattern, *node->term) && !printer_.hints_.leaves.contains(*node->term);
}

bool Printer::Rewriting::match_leaf(const Tree& pattern, const Term& term) const {
  if (pattern.constant) return term.is(*pattern.constant);
  if (pattern.kind == Tree::Kind::Numeral) return numeral_digits(printer_.theory_, term) == pattern.text;
  return pattern.kind == Tree::Kind::Name && term.is_variable() && is_fixed(term) && term.name().str() == pattern.text;
}

bool Printer::Rewriting::match_lambda(const Tree& pattern, Node* node, Bindings& bindings) {
  const Term& function = *node->term;
  const bool ignores = pattern.parts[0]->kind == Tree::Kind::Hole;
  if (ignores ? !function.is_abstraction() || uses_bound_variable(function) || printer_.hints_.covers_binder(function)
              : !printer_.takes_patterns(function, 1)) {
    return false;
  }
  if (node->body == nullptr) {
    move_to(node->binders);
    const Opening opening = printer_.open(function);
    const std::size_t depth = node->binders != nullptr ? node->binders->depth + 1 : 1;
    const Binders* inner = &binders_.emplace_back(Binders{node->binders, opening.variables, depth});
    node->pattern = add({.term = opening.patterns.front(), .binders = inner});
    node->body = add({.term = opening.body, .binders = inner});
  }
  return (ignores || match(*pattern.parts[0], node->pattern, bindings)) &&
         match_argument(*pattern.parts[1], node->body, bindings);
}

bool Printer::Rewriting::match_typed(const Tree& pattern, Node* node, Bindings& bindings) {
  TypeBindings types;
  if (!match_type_pattern(*pattern.parts[1], node->term->type(), types)) return false;
  for (const auto& [name, type] : types) bindings.insert_or_assign(name, add({.type = type}));
  return match_leaf(*pattern.parts[0], *node->term) || match(*pattern.parts[0], node, bindings);
}

Printer::Rewriting::Node* Printer::Rewriting::instantiate(const Tree& pattern, const Bindings& bindings) {
  if (is_rule_variable(pattern)) return bindings.at(pattern.text);
  if (pattern.kind == Tree::Kind::Choice) return instantiate(*pattern.parts.front(), bindings);
  return add({.made = &pattern,
              .parts = mapped(pattern.parts, [&](const Tree* part) { return instantiate(*part, bindings); })});
}

}  // namespace scholium::syntax
