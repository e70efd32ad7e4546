#include "repl/syntax/inference/hidden_logic.hpp"

#include <algorithm>

#include "repl/syntax/inference/type_graph.hpp"
#include "repl/syntax/notation/grammar.hpp"
#include "tactics/theory/pure.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

void add_hidden_constants(const Theory& before, const Theory& after, std::vector<std::string>& hidden) {
  pure_theory().get<ConstantTable>().names.for_each([&](Name name, const auto& entry) {
    const std::optional<Constant> meant = find_constant(after, name);
    if (meant != entry.value.constant() && meant != find_constant(before, name)) hidden.push_back(name.str());
  });
}

void add_hidden_truth_type(const Theory& before, const Theory& after, std::vector<std::string>& hidden) {
  static const Name name = base_name(TypeOp::boolean().name());
  if (find_type(after, name) != find_type(before, name)) hidden.push_back("type " + name.str());
}

/// The types tell two operators apart unless they can have the same one. A binder always takes over.
bool could_stand_for(const Production& newer, const Production& older) {
  const auto* first = std::get_if<Constant>(&newer.target);
  const auto* second = std::get_if<Constant>(&older.target);
  if (first == nullptr || second == nullptr) return newer.target.index() == older.target.index();
  TypeGraph types;
  return newer.shape == Production::Shape::Binder ||
         types.could_unify(types.instantiate(first->type()), types.instantiate(second->type()));
}

bool is_spelled_like(const Production& newer, const Production& older) {
  const auto same = [](const Item& a, const Item& b) {
    return a.text == b.text || (!a.is_argument() && a.text == keyboard_spelling(b.text));
  };
  return std::ranges::equal(newer.items, older.items, same);
}

void add_hidden_by(const Production& production, std::vector<std::string>& hidden) {
  static const Grammar logic;
  for (const ProductionPtr& older : logic.history()) {
    if (production.target != older->target && is_spelled_like(production, *older) &&
        could_stand_for(production, *older)) {
      hidden.emplace_back(production.first_delimiter());
    }
  }
  for (const Item& item : production.items) {
    const std::optional<Constant> named = item.is_argument() ? std::nullopt : find_constant(pure_theory(), item.text);
    if (named && production.target != Production::Target(*named)) hidden.emplace_back(item.text);
  }
}

}  // namespace

std::vector<std::string> newly_hidden_logic(const Theory& before, const Theory& after) {
  std::vector<std::string> hidden;
  if (after.declarations().size() == before.declarations().size()) return hidden;
  add_hidden_constants(before, after, hidden);
  add_hidden_truth_type(before, after, hidden);
  const List<ProductionPtr>& history = after.get<Grammar>().history();
  auto production = history.begin();
  for (std::size_t n = before.get<Grammar>().history().size(); n < history.size(); ++n, ++production) {
    add_hidden_by(**production, hidden);
  }
  std::ranges::sort(hidden);
  return hidden;
}

}  // namespace scholium::syntax
