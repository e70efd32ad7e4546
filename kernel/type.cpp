#include "kernel/type.hpp"

#include <algorithm>
#include <array>

#include "kernel/error.hpp"
#include "kernel/storage/interning.hpp"

namespace scholium {

TypeOp::TypeOp(Declaration declaration) : declaration_(interning::keep(std::move(declaration))) {}

TypeOp TypeOp::declare(Name name, std::size_t arity, std::shared_ptr<const Needs> needs) {
  return TypeOp({name, arity, nullptr, std::move(needs)});
}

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

Type Type::variable(Name name, Serial serial, std::optional<Name> tag) {
  static constinit interning::Table<Node, 1 << 12> variables;
  const std::uint32_t hash = interning::mix(name.hash(), serial);
  const Summary bit = serial == 0 ? Summary{1} << (56 + hash % 4) : numbered_type_variable_bit(serial);
  return Type(&variables.intern(
      hash, [&](const Node& node) { return node.name == name && node.serial == serial && node.tag == tag; },
      [&] { return Node{std::nullopt, name, serial, tag, {}, bit, hash, 1, false}; }));
}

Type Type::apply(TypeOp op, std::span<const Type> arguments) {
  static constinit interning::Table<Node, 1 << 16> applications;
  std::uint32_t hash = op.name().hash();
  for (const Type argument : arguments) hash = interning::mix(hash, argument.hash());
  const auto make = [&] {
    Node node{op, op.name(), 0, {}, {arguments.begin(), arguments.end()}, 0, hash, 1, op == TypeOp::function()};
    if (arguments.size() != op.arity()) throw KernelError("wrong number of arguments for the type " + op.name().str());
    for (const Type argument : arguments) {
      node.summary |= argument.summary();
      node.height = std::max(node.height, argument.node_->height + 1);
    }
    if (node.height <= kMaxTypeHeight) return node;
    throw KernelError("a type is nested more than " + std::to_string(kMaxTypeHeight) + " deep");
  };
  return Type(&applications.intern(
      hash, [&](const Node& node) { return node.op == op && std::ranges::equal(node.arguments, arguments); }, make));
}

Type Type::function(Type domain, Type range) { return apply(TypeOp::function(), std::array{domain, range}); }

Type Type::boolean() {
  static const Type type = apply(TypeOp::boolean());
  return type;
}

const Type::Node& Type::refuse(const char* reason) const { throw KernelError(reason, *this); }

TypeInstantiator::TypeInstantiator(const TypeSubstitution& substitution) : substitution_(substitution) {
  for (const auto& [variable, value] : substitution) {
    require(variable.is_variable(), "only a type variable can be replaced", variable);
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

std::vector<Type> type_variables(std::span<const Type> types, Summary among) {
  std::vector<Type> found;
  Memo<bool> seen;
  const auto visit = [&](const auto& self, Type type) -> void {
    if ((type.summary() & among) == 0 || seen.find(type.identity()) != nullptr) return;
    seen.remember(type.identity(), 0, true);
    if (type.is_variable()) found.push_back(type);
    for (const Type argument : type.arguments()) self(self, argument);
  };
  for (const Type type : types) visit(visit, type);
  return found;
}

bool match_type(Type general, Type special, TypeSubstitution& substitution) {
  Memo<Type> matched;
  std::size_t steps = 0;
  const auto match = [&](const auto& self, Type pattern, Type target) -> bool {
    if (pattern.is_variable()) {
      const auto pair = std::ranges::find(substitution, pattern, &std::pair<Type, Type>::first);
      return pair != substitution.end() ? pair->second == target : (substitution.emplace_back(pattern, target), true);
    }
    if (pattern.summary() == 0 || !target.is(pattern.op())) return pattern == target;
    if (++steps > 64) {  // Most types are matched before a memo would have paid for itself.
      if (const Type* known = matched.find(pattern.identity())) return *known == target;
      matched.remember(pattern.identity(), 0, target);
    }
    return std::ranges::equal(pattern.arguments(), target.arguments(),
                              [&](Type a, Type b) { return self(self, a, b); });
  };
  return match(match, general, special);
}

}  // namespace scholium
