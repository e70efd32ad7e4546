#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <unordered_set>
#include <vector>

#include "kernel/term.hpp"

// Many-sorted first-order terms, each made once, so that equality is a comparison of addresses.

namespace scholium::resolution {

using Symbol = std::uint32_t;

struct Cell;
using Tree = const Cell*;

struct Cell {
  bool is_variable;
  std::uint32_t index;  ///< Of the variable, or the symbol.
  Type sort;
  std::vector<Tree> arguments;
  std::size_t hash = 0;
  std::size_t weight = 1;
  bool is_ground = false;
  mutable std::optional<Term> reading = std::nullopt;
};

/// The values of variables by their index; null for none.
using Values = std::vector<Tree>;

class Bank {
 public:
  Bank();

  /// A symbol that stands for the closed term `meaning`, to which its arguments are applied.
  Symbol add_symbol(Term meaning);
  std::size_t symbol_count() const { return meanings_.size(); }

  Tree truth() const { return truth_; }
  Tree variable(std::uint32_t index, Type sort);
  Tree apply(Symbol symbol, std::vector<Tree> arguments);

  /// `tree` with `change(argument)` for each of its arguments.
  template <class Change>
  Tree map(Tree tree, const Change& change) {
    std::vector<Tree> arguments;
    arguments.reserve(tree->arguments.size());
    for (const Tree argument : tree->arguments) arguments.push_back(change(argument));
    return arguments == tree->arguments ? tree : intern({false, tree->index, tree->sort, std::move(arguments)});
  }
  /// Replaces all variables at once. Each must have a value.
  Tree instance(Tree tree, const Values& values);
  Tree replace(Tree tree, Tree old, Tree replacement);

  /// As a β-normal kernel term, with a local for each variable.
  const Term& read(Tree tree);

  /// A Knuth–Bendix order, with True as the least term.
  bool is_greater(Tree a, Tree b) const;

 private:
  struct Hash {
    std::size_t operator()(Tree tree) const { return tree->hash; }
  };
  struct Same {
    bool operator()(Tree a, Tree b) const {
      return a->is_variable == b->is_variable && a->index == b->index && a->sort == b->sort &&
             a->arguments == b->arguments;
    }
  };
  Tree intern(Cell cell);

  std::vector<Term> meanings_;
  std::deque<Cell> cells_;
  std::unordered_set<Tree, Hash, Same> known_;
  Tree truth_;
};

bool occurs(Tree part, Tree whole);
/// Extends `values` so that they take `pattern` to `target`.
bool match(Tree pattern, Tree target, Values& values);
/// Extends `values`, whose entries may mention each other, to a most general unifier.
bool unify(Tree a, Tree b, Values& values);

}  // namespace scholium::resolution
