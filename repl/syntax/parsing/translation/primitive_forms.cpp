#include "repl/syntax/parsing/translation/primitive_forms.hpp"

#include <algorithm>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::syntax {
namespace {

bool is_form(const Tree* tree, std::string_view name, std::size_t arguments) {
  for (; arguments > 0 && tree->kind == Tree::Kind::Apply; --arguments) tree = tree->parts[0];
  return arguments == 0 && tree->kind == Tree::Kind::Form && tree->text == name;
}

/// The a and b of `f a b`.
const Tree* left_of(const Tree* tree) { return tree->parts[0]->parts[1]; }
const Tree* right_of(const Tree* tree) { return tree->parts[1]; }

bool binds_several(const Tree& tree) {
  return tree.kind == Tree::Kind::Lambda &&
         (is_form(tree.parts[0], "_idts", 2) || is_form(tree.parts[0], "_pttrns", 2));
}

bool is_binder(const Theory& theory, const Tree& head) {
  return head.constant &&
         std::ranges::any_of(theory.get<Grammar>().notation_of(*head.constant),
                             [](const auto& notation) { return notation->shape == Production::Shape::Binder; });
}

/// `λx y. t` is `λx. λy. t`, and with the quantifier ∀, `∀x y. t` is `∀x. ∀y. t`.
const Tree* bind_first(const Tree& lambda, const Tree* quantifier, Forest& forest) {
  const auto bind = [&](const Tree* variable, const Tree* body) {
    const Tree* function = forest.lambda(variable, body);
    return quantifier != nullptr ? forest.apply(lambda.span, quantifier, {&function, 1}) : function;
  };
  return bind(left_of(lambda.parts[0]), bind(right_of(lambda.parts[0]), lambda.parts[1]));
}

const Tree* expand_case(const Tree& tree, Forest& forest) {
  Trees parts{left_of(&tree)};
  for (const Tree* rest = right_of(&tree); rest != nullptr;) {
    const bool has_more = is_form(rest, "_case2", 2);
    const Tree* clause = has_more ? left_of(rest) : rest;
    if (!is_form(clause, "_case1", 2)) return nullptr;
    parts.insert(parts.end(), {left_of(clause), right_of(clause)});
    rest = has_more ? right_of(rest) : nullptr;
  }
  return forest.add({Tree::Kind::Case, tree.span, {}, std::move(parts)});
}

bool always_matches(const Theory& theory, const Tree& pattern) {
  checkpoint();
  if (pattern.kind == Tree::Kind::Typed) return always_matches(theory, *pattern.parts[0]);
  if (is_pair(pattern))
    return always_matches(theory, *left_of(&pattern)) && always_matches(theory, *right_of(&pattern));
  return pattern.kind == Tree::Kind::Hole ||
         (pattern.kind == Tree::Kind::Name && !names_constructor(theory, pattern.text));
}

const Tree* expand_comprehension(const Theory& theory, const Tree& tree, Forest& forest) {
  std::vector<Qualifier> qualifiers;
  for (const Tree* rest = &tree; !is_form(rest, "_lc_end", 0); rest = right_of(rest)) {
    if (rest != &tree && !is_form(rest, "_lc_quals", 2)) return nullptr;
    const Tree* qualifier = left_of(rest);
    if (is_form(qualifier, "_lc_gen", 2)) {
      qualifiers.push_back({left_of(qualifier), right_of(qualifier), always_matches(theory, *left_of(qualifier))});
    } else if (is_form(qualifier, "_lc_test", 1)) {
      qualifiers.push_back({right_of(qualifier), nullptr, false});
    } else {
      return nullptr;
    }
  }
  return forest.comprehension(tree.span, left_of(tree.parts[0]), std::move(qualifiers));
}

}  // namespace

const Tree* expand_primitive_form(const Theory& theory, const Tree& tree, Forest& forest) {
  if (binds_several(tree)) return bind_first(tree, nullptr, forest);
  if (tree.kind != Tree::Kind::Apply) return nullptr;
  if (binds_several(*tree.parts[1]) && is_binder(theory, *tree.parts[0]))
    return bind_first(*tree.parts[1], tree.parts[0], forest);
  if (is_form(&tree, "_case_syntax", 2)) return expand_case(tree, forest);
  return is_form(&tree, "_listcompr", 3) ? expand_comprehension(theory, tree, forest) : nullptr;
}

}  // namespace scholium::syntax
