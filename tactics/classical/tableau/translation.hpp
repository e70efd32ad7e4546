#pragma once

#include <cstddef>
#include <deque>
#include <unordered_map>
#include <utility>
#include <variant>
#include <vector>

#include "kernel/memo.hpp"
#include "tactics/classical/tableau/node.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/unify/assignment.hpp"

namespace scholium::tableau {

/// The variables of one rule, each with its slot.
struct SlotTable {
  std::vector<std::pair<Type, Node*>> types;
  std::vector<std::pair<Term, Node*>> terms;

  std::size_t size() const { return types.size() + terms.size(); }
};

/// From kernel terms to nodes, which last as long as it does. Unknowns become variables.
class Translation {
 public:
  /// A type variable stands for itself, and a constant for all its instances.
  using Meaning = std::variant<std::monostate, Constant, Term, TypeOp, Type>;

  explicit Translation(const Assignment& assignment);

  /// With `slots`, for a part of a rule: schematic variables, and any already there, become its slots.
  Node* term(const Term& term, SlotTable* slots = nullptr);
  Node* add_slot(const Term& variable, SlotTable& slots);

  /// Nothing while a part of it is still to be found.
  std::optional<Type> known_type(Node* node) const;
  const Meaning& meaning(Symbol symbol) const { return meanings_[symbol]; }
  const SlotTable& unknowns() const { return unknowns_; }

 private:
  Node* visit(const Term& term, SlotTable* slots);
  Node* build(const Term& term, SlotTable* slots);
  Node* variable(const Term& variable, SlotTable* slots);
  Node* constant(const Term& constant, SlotTable* slots);
  Node* type(Type type, SlotTable* slots);
  Symbol symbol(const void* identity, const Meaning& meaning);

  const Assignment& assignment_;
  Arena arena_;
  std::deque<Term> kept_;  ///< What `Node::source` points into.
  std::vector<Meaning> meanings_;
  Memo<Symbol> symbols_;
  Memo<Node*> nodes_;  ///< Of the terms and types that have no slot.
  std::unordered_map<Term, Node*> variables_;
  SlotTable unknowns_;
};

/// From nodes, as they now stand, back to kernel terms. A `KernelError` if a node is ill-typed.
class Readback {
 public:
  /// Variables that the problem's unknowns have come to mention become unknowns of `assignment`.
  Readback(const Translation& translation, Assignment& assignment, Serial start);

  Term term(Node* node);
  Type type(Node* node);

 private:
  Term build(Node* node);
  Term atom(Node* node);

  const Translation& translation_;
  Assignment& assignment_;
  Serial start_;
  Memo<Term> terms_;
  Memo<Type> types_;
  std::vector<Term> binders_;
};

}  // namespace scholium::tableau
