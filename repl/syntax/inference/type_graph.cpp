#include "repl/syntax/inference/type_graph.hpp"

#include <algorithm>
#include <array>

#include "tactics/logic/variables.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::syntax {

TypeRef TypeGraph::add(Node node) {
  node.link = static_cast<TypeRef>(nodes_.size());
  return nodes_.emplace_back(node).link;
}

TypeRef TypeGraph::hole() { return add({}); }
TypeRef TypeGraph::hole_for(Type variable) { return add({.variable = variable}); }
TypeRef TypeGraph::exactly(Type type) { return add({.type = type}); }

TypeRef TypeGraph::apply(TypeOp op, std::span<const TypeRef> arguments) {
  const auto first = static_cast<std::uint32_t>(arguments_.size());
  arguments_.insert(arguments_.end(), arguments.begin(), arguments.end());
  return add({.op = op, .first_argument = first});
}

TypeRef TypeGraph::function(TypeRef domain, TypeRef range) {
  return apply(TypeOp::function(), std::array{domain, range});
}

TypeRef TypeGraph::instantiate(Type type, Instance& instance) {
  if (type.summary() == 0) return exactly(type);
  // Compound types are remembered too, so that sharing is kept.
  const auto known = std::ranges::find(instance, type, &Instance::value_type::first);
  if (known != instance.end()) return known->second;
  if (type.is_variable()) return instance.emplace_back(type, hole()).second;
  std::vector<TypeRef> arguments;
  for (const Type argument : type.arguments()) arguments.push_back(instantiate(argument, instance));
  return instance.emplace_back(type, apply(type.op(), arguments)).second;
}

TypeRef TypeGraph::instantiate(Type type) {
  Instance instance;
  return instantiate(type, instance);
}

TypeRef TypeGraph::find(TypeRef ref) {
  TypeRef root = ref;
  while (node(root).link != root) root = node(root).link;
  while (node(ref).link != root) {
    const TypeRef next = node(ref).link;
    link(ref, root);
    ref = next;
  }
  return root;
}

void TypeGraph::link(TypeRef from, TypeRef to) { trail_.emplace_back(from, std::exchange(node(from).link, to)); }

void TypeGraph::undo() {
  for (; !trail_.empty(); trail_.pop_back()) node(trail_.back().first).link = trail_.back().second;
}

std::optional<TypeOp> TypeGraph::operator_of(TypeRef ref) {
  const Node& found = node(find(ref));
  return found.type && !found.type->is_variable() ? found.type->op() : found.op;
}

TypeRef TypeGraph::argument(TypeRef ref, std::size_t position) {
  const Node& parent = node(find(ref));
  return parent.op ? arguments_[parent.first_argument + position] : exactly(parent.type->arguments()[position]);
}

bool TypeGraph::occurs_in(TypeRef hole, TypeRef ref) {
  checkpoint();
  ref = find(ref);
  if (ref == hole) return true;
  if (node(ref).type || node(ref).is_hole() || std::exchange(node(ref).visit, round_) == round_) return false;
  for (std::size_t i = 0; i < node(ref).op->arity(); ++i) {
    if (occurs_in(hole, argument(ref, i))) return true;
  }
  return false;
}

bool TypeGraph::merge(TypeRef a, TypeRef b) {
  checkpoint();
  a = find(a);
  b = find(b);
  if (a == b) return true;
  // Of the two, b is the one that stays: it knows more, or has a name, or has the longer links to it.
  const auto rank = [&](TypeRef ref) { return node(ref).type ? 3 : node(ref).op ? 2 : node(ref).variable ? 1 : 0; };
  if (rank(a) > rank(b) || (rank(a) == rank(b) && node(a).height > node(b).height)) std::swap(a, b);
  if (node(a).type) return node(a).type == node(b).type;
  if (const std::optional<TypeOp> op = node(a).op) {
    if (node(b).type ? !node(b).type->is(*op) : node(b).op != op) return false;
    for (std::size_t i = 0; i < op->arity(); ++i) {
      if (!merge(argument(a, i), argument(b, i))) return false;
    }
  } else if (++round_; occurs_in(a, b)) {
    return false;
  }
  node(b).height = std::max(node(b).height, node(a).height + 1);
  link(a, b);
  return true;
}

bool TypeGraph::unify(TypeRef a, TypeRef b) {
  trail_.clear();
  if (merge(a, b)) return true;
  undo();
  return false;
}

bool TypeGraph::could_unify(TypeRef a, TypeRef b) {
  trail_.clear();
  const bool unified = merge(a, b);
  undo();
  return unified;
}

bool TypeGraph::fits(TypeRef ref, Type scheme) {
  const std::size_t node_count = nodes_.size(), argument_count = arguments_.size();
  const bool unified = could_unify(ref, instantiate(scheme));
  nodes_.resize(node_count);
  arguments_.resize(argument_count);
  return unified;
}

std::optional<std::pair<TypeRef, TypeRef>> TypeGraph::as_function(TypeRef ref) {
  if (is_hole(ref)) unify(ref, function(hole(), hole()));
  ref = find(ref);
  if (node(ref).type ? !node(ref).type->is_function() : node(ref).op != TypeOp::function()) return std::nullopt;
  const TypeRef domain = argument(ref, 0);
  return std::pair(domain, argument(ref, 1));
}

bool TypeGraph::all_holes(TypeRef ref, Type instance, const std::function<bool(TypeRef, Type)>& test) {
  ++round_;
  return all_new_holes(ref, instance, test);
}

bool TypeGraph::all_new_holes(TypeRef ref, Type instance, const std::function<bool(TypeRef, Type)>& test) {
  ref = find(ref);
  if (node(ref).type || std::exchange(node(ref).visit, round_) == round_) return true;
  if (node(ref).is_hole()) return test(ref, instance);
  for (std::size_t i = 0; i < instance.arguments().size(); ++i) {
    if (!all_new_holes(argument(ref, i), instance.arguments()[i], test)) return false;
  }
  return true;
}

Type TypeGraph::finish(TypeRef ref, const std::function<Type(Sort)>& invent) {
  ref = find(ref);
  if (node(ref).type) return *node(ref).type;
  if (node(ref).is_hole()) {
    const std::optional<Type> own = node(ref).variable;
    // An unknown is one for all goals, so its sort cannot be narrowed here.
    if (own && (is_unknown(*own) || node(ref).sort.is_empty())) return node(ref).type.emplace(*own);
    return node(ref).type.emplace(own ? node(ref).sort.variable(own->name(), own->serial()) : invent(node(ref).sort));
  }
  checkpoint();
  const TypeOp op = *node(ref).op;
  std::vector<Type> arguments;
  for (std::size_t i = 0; i < op.arity(); ++i) arguments.push_back(finish(argument(ref, i), invent));
  return node(ref).type.emplace(Type::apply(op, arguments));
}

}  // namespace scholium::syntax
