#include "tactics/classical/resolution/terms.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::resolution {
namespace {

constexpr std::size_t kMaxWeight = std::numeric_limits<std::uint32_t>::max();

void count_variables(Tree tree, int step, std::vector<int>& balance) {
  if (tree->is_ground) return;
  if (tree->is_variable) {
    balance.resize(std::max<std::size_t>(balance.size(), tree->index + 1));
    balance[tree->index] += step;
  }
  for (const Tree argument : tree->arguments) count_variables(argument, step, balance);
}

bool has_variables_of(Tree a, Tree b) {
  if (b->is_ground) return true;
  std::vector<int> balance;
  count_variables(a, 1, balance);
  count_variables(b, -1, balance);
  return std::ranges::all_of(balance, [](int surplus) { return surplus >= 0; });
}

Tree value_of(Tree tree, const Values& values) {
  while (tree->is_variable && values[tree->index] != nullptr) tree = values[tree->index];
  return tree;
}

bool occurs(Tree variable, Tree tree, const Values& values) {
  tree = value_of(tree, values);
  return tree == variable || (!tree->is_ground && std::ranges::any_of(tree->arguments, [&](Tree argument) {
           return occurs(variable, argument, values);
         }));
}

}  // namespace

Bank::Bank() : truth_(apply(add_symbol(true_term()), {})) {}

Symbol Bank::add_symbol(Term meaning) {
  meanings_.push_back(std::move(meaning));
  return static_cast<Symbol>(meanings_.size() - 1);
}

Tree Bank::variable(std::uint32_t index, Type sort) { return intern({true, index, sort, {}}); }

Tree Bank::apply(Symbol symbol, std::vector<Tree> arguments) {
  Type sort = meanings_[symbol].type();
  for (std::size_t i = 0; i < arguments.size(); ++i) sort = sort.range();
  return intern({false, symbol, sort, std::move(arguments)});
}

Tree Bank::intern(Cell cell) {
  checkpoint();
  cell.hash = 2 * std::size_t{cell.index} + (cell.is_variable ? 1 : 0);
  cell.is_ground = !cell.is_variable;
  for (const Tree argument : cell.arguments) {
    cell.hash = (cell.hash ^ argument->hash) * 0x9e3779b97f4a7c15U + (cell.hash >> 29);
    cell.weight = std::min(cell.weight + argument->weight, kMaxWeight);
    cell.is_ground = cell.is_ground && argument->is_ground;
  }
  if (const auto found = known_.find(&cell); found != known_.end()) return *found;
  return *known_.insert(&cells_.emplace_back(std::move(cell))).first;
}

Tree Bank::instance(Tree tree, const Values& values) {
  if (tree->is_ground) return tree;
  if (tree->is_variable) return values[tree->index];
  return map(tree, [&](Tree argument) { return instance(argument, values); });
}

Tree Bank::replace(Tree tree, Tree old, Tree replacement) {
  if (tree == old) return replacement;
  if (tree->weight <= old->weight) return tree;
  return map(tree, [&](Tree argument) { return replace(argument, old, replacement); });
}

const Term& Bank::read(Tree tree) {
  if (tree->reading) return *tree->reading;
  if (tree->is_variable) return tree->reading.emplace(fresh_local("x", tree->sort));
  checkpoint();
  std::vector<Term> arguments;
  for (const Tree argument : tree->arguments) arguments.push_back(read(argument));
  return tree->reading.emplace(beta_apply(meanings_[tree->index], arguments));
}

bool Bank::is_greater(Tree a, Tree b) const {
  if (a == b || a == truth_) return false;
  if (b == truth_) return true;
  if (a->is_variable || a->weight < b->weight || !has_variables_of(a, b)) return false;
  if (a->weight > b->weight) return true;
  if (a->index != b->index) return std::pair(a->arguments.size(), a->index) > std::pair(b->arguments.size(), b->index);
  const auto [left, right] = std::ranges::mismatch(a->arguments, b->arguments);
  return is_greater(*left, *right);
}

bool occurs(Tree part, Tree whole) {
  return part == whole || (whole->weight > part->weight && std::ranges::any_of(whole->arguments, [&](Tree argument) {
                             return occurs(part, argument);
                           }));
}

bool match(Tree pattern, Tree target, Values& values) {
  if (pattern->is_ground) return pattern == target;
  if (pattern->is_variable) {
    Tree& value = values[pattern->index];
    if (value == nullptr && pattern->sort == target->sort) value = target;
    return value == target;
  }
  return !target->is_variable && pattern->index == target->index && pattern->weight <= target->weight &&
         std::ranges::equal(pattern->arguments, target->arguments, [&](Tree a, Tree b) { return match(a, b, values); });
}

bool unify(Tree a, Tree b, Values& values) {
  a = value_of(a, values);
  b = value_of(b, values);
  if (a == b) return true;
  if (b->is_variable) std::swap(a, b);
  if (a->is_variable) {
    if (a->sort != b->sort || occurs(a, b, values)) return false;
    values[a->index] = b;
    return true;
  }
  return a->index == b->index && !(a->is_ground && b->is_ground) &&
         std::ranges::equal(a->arguments, b->arguments, [&](Tree x, Tree y) { return unify(x, y, values); });
}

}  // namespace scholium::resolution
