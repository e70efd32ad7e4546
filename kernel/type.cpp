#include "kernel/type.hpp"

#include <algorithm>
#include <array>

#include "kernel/error.hpp"
#include "kernel/interning.hpp"
#include "kernel/type_walks.hpp"

namespace scholium {

TypeOp::TypeOp(Declaration declaration) : declaration_(interning::keep(std::move(declaration))) {}

TypeOp TypeOp::declare(Name name, std::size_t arity) { return TypeOp({name, arity, nullptr}); }

TypeOp TypeOp::boolean() {
  static const TypeOp op = declare("Pure.bool", 0);
  return op;
}

TypeOp TypeOp::function() {
  static const TypeOp op = declare("Pure.fun", 2);
  return op;
}

TypeOp TypeOp::individual() {
  static const TypeOp op = declare("Pure.ind", 0);
  return op;
}

Type Type::variable(Name name, Serial serial) {
  static constinit interning::Table<Node, 1 << 12> variables;
  const std::uint32_t hash = interning::mix(name.hash(), serial);
  const Summary bit = serial == 0 ? Summary{1} << (56 + hash % 4) : numbered_type_variable_bit(serial);
  return Type(&variables.intern(
      hash, [&](const Node& node) { return node.name == name && node.serial == serial; },
      [&] { return Node{std::nullopt, name, serial, {}, bit, hash, 1, false}; }));
}

Type Type::apply(TypeOp op, std::span<const Type> arguments) {
  static constinit interning::Table<Node, 1 << 16> applications;
  std::uint32_t hash = op.name().hash();
  for (const Type argument : arguments) hash = interning::mix(hash, argument.hash());
  const auto make = [&] {
    Node node{op, op.name(), 0, {arguments.begin(), arguments.end()}, 0, hash, 1, op == TypeOp::function()};
    if (arguments.size() != op.arity()) {
      throw KernelError("wrong number of arguments for the type " + op.name().str(), {}, node.arguments);
    }
    for (const Type argument : arguments) {
      node.summary |= argument.summary();
      node.height = std::max(node.height, argument.node_->height + 1);
    }
    if (node.height > kMaxTypeHeight) {
      throw KernelError("a type is nested more than " + std::to_string(kMaxTypeHeight) + " deep");
    }
    return node;
  };
  return Type(&applications.intern(
      hash, [&](const Node& node) { return node.op == op && std::ranges::equal(node.arguments, arguments); }, make));
}

Type Type::function(Type domain, Type range) { return apply(TypeOp::function(), std::array{domain, range}); }

Type Type::boolean() {
  static const Type type = apply(TypeOp::boolean());
  return type;
}

const Type::Node& Type::refuse(const char* reason) const { throw KernelError(reason, {}, {*this}); }

TypeInstantiator::TypeInstantiator(const TypeSubstitution& substitution) : substitution_(substitution) {
  for (const auto& [variable, value] : substitution) {
    if (!variable.is_variable()) throw KernelError("only a type variable can be replaced", {}, {variable});
    touched_ |= variable.summary();
  }
}

Type TypeInstantiator::operator()(Type type) {
  if ((type.summary() & touched_) == 0) return type;
  if (type.is_variable()) {
    const auto pair = std::ranges::find(substitution_, type, &std::pair<Type, Type>::first);
    return pair == substitution_.end() ? type : pair->second;
  }
  if (const Type* known = done_.find(type.identity())) return *known;
  if (type.is_function()) {
    return done_.remember(type.identity(), 0, Type::function((*this)(type.domain()), (*this)(type.range())));
  }
  std::vector<Type> arguments(type.arguments().begin(), type.arguments().end());
  for (Type& argument : arguments) argument = (*this)(argument);
  return done_.remember(type.identity(), 0, Type::apply(type.op(), arguments));
}

Type substitute(const TypeSubstitution& substitution, Type type) { return TypeInstantiator(substitution)(type); }

void TypeVariableCollector::visit(Type type) {
  if ((type.summary() & among) == 0 || seen.find(type.identity()) != nullptr) return;
  seen.remember(type.identity(), 0, true);
  if (type.is_variable()) found.push_back(type);
  for (const Type argument : type.arguments()) visit(argument);
}

std::vector<Type> type_variables(Type type) {
  TypeVariableCollector collector;
  collector.visit(type);
  return std::move(collector.found);
}

namespace {

struct TypeMatcher {
  bool match(Type pattern, Type target) {
    if (pattern.summary() == 0) return pattern == target;
    if (pattern.is_variable()) {
      const auto pair = std::ranges::find(substitution, pattern, &std::pair<Type, Type>::first);
      if (pair != substitution.end()) return pair->second == target;
      substitution.emplace_back(pattern, target);
      return true;
    }
    if (!target.is(pattern.op())) return false;
    if (++steps > 64) {  // Most types are matched before a memo would have paid for itself.
      if (const Type* known = matched.find(pattern.identity())) return *known == target;
      matched.remember(pattern.identity(), 0, target);
    }
    return std::ranges::equal(pattern.arguments(), target.arguments(), [&](Type a, Type b) { return match(a, b); });
  }

  TypeSubstitution& substitution;
  Memo<Type> matched = {};
  std::size_t steps = 0;
};

}  // namespace

bool match_type(Type pattern, Type target, TypeSubstitution& substitution) {
  return TypeMatcher{substitution}.match(pattern, target);
}

}  // namespace scholium
