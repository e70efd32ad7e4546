#include "repl/syntax/yielding_names.hpp"

#include <algorithm>
#include <unordered_set>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/parsing/parse.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using syntax::Tree;

struct YieldingConstants {
  static constexpr const char* kKey = "yielding_constants";
  static constexpr Reach kReach = Reach::Everywhere;
  void apply(const Datum& declaration) {
    by_name.set(base_name(declaration.constant().name()), declaration.constant());
  }
  Map<Name, Constant> by_name;
};

bool yields(const Scope& scope, Name name) {
  if (!is_yielding_name(scope.theory, name)) return false;
  const auto is_being_defined = [&](const Term& operation) { return base_name(operation.name()) == name; };
  return !scope.variables.contains(name) && !scope.untyped_variables.contains(name) &&
         std::ranges::none_of(scope.theory.get<Fixed>().class_operations, is_being_defined);
}

/// The left side, if `tree` is an equation under any premises.
const Tree* left_side(const Tree* tree) {
  while (tree->kind == Tree::Kind::Apply && tree->parts[0]->kind == Tree::Kind::Apply) {
    const std::optional<Constant>& head = tree->parts[0]->parts[0]->constant;
    if (head == Constant::equality() || head == syntax::iff_constant()) return tree->parts[0]->parts[1];
    if (head != connectives().rule_implication) break;
    tree = tree->parts[1];
  }
  return nullptr;
}

void add_uses(const Scope& scope, const Tree* whole, bool is_bound, std::vector<syntax::YieldingUse>& uses) {
  std::unordered_set<const Tree*> seen;
  for (syntax::Trees pending{whole}; !pending.empty();) {
    const Tree* tree = pending.back();
    pending.pop_back();
    if (tree == nullptr || !seen.insert(tree).second) continue;
    pending.insert(pending.end(), tree->parts.rbegin(), tree->parts.rend());
    if (tree->kind != Tree::Kind::Name || std::ranges::count(uses, Name(tree->text), &syntax::YieldingUse::name) != 0)
      continue;
    if (yields(scope, tree->text)) uses.push_back({tree->text, tree->span, is_bound});
  }
}

}  // namespace

Theory add_yielding_constant(const Theory& theory, Constant constant) {
  return theory.declare<YieldingConstants>(constant);
}

bool is_yielding_name(const Theory& theory, Name name) {
  const Constant* constant = theory.get<YieldingConstants>().by_name.find(name);
  return constant != nullptr && find_constant(theory, name) == *constant;
}

namespace syntax {

bool may_yield(const Theory& theory, std::span<const TermText> texts) {
  bool is_spelled = false;
  theory.get<YieldingConstants>().by_name.for_each([&](Name name, Constant) {
    for (const TermText& each : texts) is_spelled = is_spelled || each.text.text.find(name.str()) != std::string::npos;
  });
  return is_spelled;
}

std::vector<YieldingUse> yielding_uses(const Scope& scope, std::span<const TermText> texts,
                                       const ReadOptions& options) {
  if (!options.new_variables || !is_in_force(scope.theory, Convenience::NewNamesYield)) return {};
  Forest forest;
  Trees trees;
  for (const TermText& text : texts) trees.push_back(parse(scope.theory, Category::Term, text.text, forest).tree);
  std::vector<YieldingUse> uses;
  for (const Tree* tree : trees)
    add_uses(scope, options.holes == Holes::Wildcards ? left_side(tree) : nullptr, true, uses);
  for (const Tree* tree : trees) add_uses(scope, tree, false, uses);
  return uses;
}

Scope yielded(Scope scope, std::span<const YieldingUse> uses) {
  for (const YieldingUse& use : uses) {
    scope.theory = hide_constant(scope.theory, find_constant(scope.theory, use.name).value());
    if (scope.caveats != nullptr)
      scope.caveats->push_back(
          {use.span, use.name.str() + " is read as a variable, and not as the library's constant"});
  }
  return scope;
}

}  // namespace syntax
}  // namespace scholium
