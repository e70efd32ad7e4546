#include "tactics/unify/net.hpp"

#include <algorithm>

#include "tactics/logic/terms.hpp"

namespace scholium {

/// A pattern is a path: its symbols in prefix order, each with its number of arguments.
struct TermIndex::Node {
  Map<std::uint64_t, std::shared_ptr<Node>> by_symbol;
  std::shared_ptr<Node> anything;
  List<Id> ids;
};

namespace {

using Node = TermIndex::Node;

/// Beyond this many symbols a pattern tells rules apart no better, and only costs memory.
constexpr std::size_t kIndexedSymbols = 48;
constexpr unsigned kArityBits = 16;
constexpr std::uint64_t kArityMask = (1U << kArityBits) - 1;

/// Different symbols may share a key, but then they have as many arguments.
std::uint64_t key_of(const Term& head, std::size_t arity) {
  const std::uint64_t symbol = head.name().hash() + (head.is_variable() ? head.serial() + 1 : 0);
  return symbol << kArityBits | arity;
}

bool is_wildcard(const Term& head) { return is_schematic(head) || is_unknown(head); }

bool may_be_eta_redex(const Term& abstraction) {
  const Term* body = &abstraction;
  while (body->is_abstraction()) body = &body->body();
  return body->is_application() && body->argument().loose_range() != 0 &&
         (body->argument().is_bound() || body->argument().is_abstraction());
}

/// The subterms that are still to be read, as a list on the stack.
struct Pending {
  const Term& term;
  const Pending* rest;
};

struct Retrieval {
  void visit(const Node& node, const Pending* pending) {
    if (pending == nullptr) {
      found.insert(found.end(), node.ids.begin(), node.ids.end());
      return;
    }
    if (node.anything) visit(*node.anything, pending->rest);
    if (node.by_symbol.empty()) return;
    const Term& head = head_of(pending->term);
    if (fits_any_symbol(head)) {
      skip_symbol(node, 0, pending->rest);
    } else if (head.is_constant() || head.is_variable()) {
      const auto* child = node.by_symbol.find(key_of(head, argument_count(pending->term)));
      if (child != nullptr) visit_arguments(**child, pending->term, pending->rest);
    }
  }

  void visit_arguments(const Node& node, const Term& term, const Pending* rest) {
    if (!term.is_application()) return visit(node, rest);
    const Pending argument{term.argument(), rest};
    visit_arguments(node, term.function(), &argument);
  }

  bool fits_any_symbol(const Term& head) const {
    if (!head.is_abstraction()) return unifying && is_wildcard(head);
    return may_be_eta_redex(head) || (unifying && (head.summary() & (kUnknownBit | kSchematicBit)) != 0);
  }

  /// Passes over a subpattern that starts with a symbol, and `more` after it.
  void skip_symbol(const Node& node, std::size_t more, const Pending* rest) {
    node.by_symbol.for_each(
        [&](std::uint64_t key, const auto& child) { skip(*child, more + (key & kArityMask), rest); });
  }

  void skip(const Node& node, std::size_t count, const Pending* rest) {
    if (count == 0) return visit(node, rest);
    if (node.anything) skip(*node.anything, count - 1, rest);
    skip_symbol(node, count - 1, rest);
  }

  bool unifying;
  std::vector<TermIndex::Id> found;
};

void insert_at(std::shared_ptr<Node>& link, std::vector<const Term*>& pending, std::size_t symbols_left,
               TermIndex::Id id) {
  if (!is_sole_owner(link)) link = link ? std::make_shared<Node>(*link) : std::make_shared<Node>();
  if (pending.empty()) {
    link->ids = link->ids.prepend(id);
    return;
  }
  const Term& pattern = *pending.back();
  pending.pop_back();
  const Term& head = head_of(pattern);
  if (symbols_left == 0 || is_wildcard(head) || head.is_abstraction() || head.is_bound()) {
    return insert_at(link->anything, pending, symbols_left, id);
  }
  for (const Term* rest = &pattern; rest->is_application(); rest = &rest->function())
    pending.push_back(&rest->argument());
  const std::uint64_t key = key_of(head, argument_count(pattern));
  const auto* known = link->by_symbol.find(key);
  std::shared_ptr<Node> child = known != nullptr ? *known : nullptr;
  link->by_symbol.erase(key);  // So that `child` can be changed in place if no other net shares it.
  insert_at(child, pending, symbols_left - 1, id);
  link->by_symbol.set(key, std::move(child));
}

}  // namespace

void TermIndex::insert(const Term& pattern, Id id) {
  std::vector<const Term*> pending{&pattern};
  insert_at(root_, pending, kIndexedSymbols, id);
}

std::vector<TermIndex::Id> TermIndex::find(const Term& term, Query query) const {
  if (!root_) return {};
  Retrieval retrieval{query == Query::Unify, {}};
  const Pending whole{term, nullptr};
  retrieval.visit(*root_, &whole);
  std::ranges::sort(retrieval.found, std::greater<>());
  return std::move(retrieval.found);
}

}  // namespace scholium
