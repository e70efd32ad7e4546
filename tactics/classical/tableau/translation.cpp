#include "tactics/classical/tableau/translation.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::tableau {
namespace {

using Kind = Node::Kind;

template <class Key>
Node* find_node(const std::vector<std::pair<Key, Node*>>& entries, const Key& key) {
  const auto found = std::ranges::find(entries, key, &std::pair<Key, Node*>::first);
  return found == entries.end() ? nullptr : found->second;
}

Node slot_node(const SlotTable& slots, Node* type) {
  return {.kind = Kind::Slot, .is_open = true, .index = static_cast<std::uint32_t>(slots.size()), .second = type};
}

Node* value_of(Node* node) {
  while (node->is(Kind::Variable) && node->first != nullptr) node = node->first;
  return node;
}

}  // namespace

Translation::Translation(const Assignment& assignment) : assignment_(assignment), meanings_(kEquality) {
  for (const Constant known : {Constant::equality(), connectives().negation, false_term().constant()}) {
    symbol(known.identity(), known);
  }
}

Node* Translation::term(const Term& term, SlotTable* slots) { return visit(kept_.emplace_back(term), slots); }

Node* Translation::add_slot(const Term& variable, SlotTable& slots) {
  Node* const its_type = type(variable.type(), &slots);
  return slots.terms.emplace_back(variable, arena_.make(slot_node(slots, its_type))).second;
}

Node* Translation::visit(const Term& term, SlotTable* slots) {
  if (Node* const* known = nodes_.find(term.identity())) return *known;
  checkpoint();
  Node* const node = build(term, slots);
  if (!node->is_open && node->loose_range == 0 && !has_unknowns(term)) node->source = &term;
  if (term.is_shared() && (slots == nullptr || !node->is_open)) nodes_.remember(term.identity(), 0, node);
  return node;
}

Node* Translation::build(const Term& term, SlotTable* slots) {
  if (term.is_variable()) return variable(term, slots);
  if (term.is_constant()) return constant(term, slots);
  if (term.is_bound()) return make_bound(arena_, term.index());
  if (term.is_abstraction()) {
    Node* const domain = type(term.type().domain(), slots);
    return make_abstraction(arena_, domain, visit(term.body(), slots));
  }
  Node* const function = visit(term.function(), slots);
  return make_application(arena_, function, visit(term.argument(), slots));
}

Node* Translation::variable(const Term& variable, SlotTable* slots) {
  if (slots != nullptr) {
    if (Node* const slot = find_node(slots->terms, variable)) return slot;
    if (is_schematic(variable)) return add_slot(variable, *slots);
  }
  Node*& node = variables_[variable];
  if (node != nullptr) return node;
  node = arena_.make(Node{.kind = Kind::Atom, .second = type(variable.type(), nullptr)});
  if (is_unknown(variable)) {
    node->kind = Kind::Variable;
    node->is_open = true;
    node->level = assignment_.level(variable);
    unknowns_.terms.emplace_back(variable, node);
  } else {
    node->head = symbol(variable.identity(), variable);
    node->level = variable.serial();
  }
  return node;
}

Node* Translation::constant(const Term& constant, SlotTable* slots) {
  const Constant generic = constant.constant();
  TypeSubstitution instance;
  match_type(generic.type(), constant.type(), instance);
  Node* arguments = nullptr;
  for (const Type parameter : type_variables(generic.type())) {
    Node* const argument = type(substitute(instance, parameter), slots);
    arguments = arguments == nullptr ? argument : make_application(arena_, arguments, argument);
  }
  return arena_.make(Node{.kind = Kind::Atom,
                          .is_open = arguments != nullptr && arguments->is_open,
                          .head = symbol(generic.identity(), generic),
                          .first = arguments});
}

Node* Translation::type(Type type, SlotTable* slots) {
  const bool has_slots = slots != nullptr && (type.summary() & kSchematicTypeBit) != 0;
  if (Node* const* known = has_slots ? nullptr : nodes_.find(type.identity())) return *known;
  Node* node = nullptr;
  if (has_slots && type.is_variable()) {
    node = find_node(slots->types, type);
    if (node == nullptr) node = slots->types.emplace_back(type, arena_.make(slot_node(*slots, nullptr))).second;
  } else if (is_unknown(type)) {
    node = arena_.make(Node{.kind = Kind::Variable, .is_open = true, .level = std::numeric_limits<Serial>::max()});
    unknowns_.types.emplace_back(type, node);
  } else if (type.is_variable()) {
    node = arena_.make(Node{.kind = Kind::Atom, .head = symbol(type.identity(), type)});
  } else {
    node = arena_.make(Node{.kind = Kind::Atom, .head = symbol(type.op().identity(), type.op())});
    for (const Type argument : type.arguments()) node = make_application(arena_, node, this->type(argument, slots));
  }
  return has_slots ? node : nodes_.remember(type.identity(), 0, node);
}

std::optional<Type> Translation::known_type(Node* node) const {
  std::vector<Type> arguments;
  for (node = value_of(node); node->is(Kind::Application); node = node->first) {
    const std::optional<Type> argument = known_type(node->second);
    if (!argument) return std::nullopt;
    arguments.insert(arguments.begin(), *argument);
  }
  if (!node->is(Kind::Atom)) return std::nullopt;
  const auto* op = std::get_if<TypeOp>(&meanings_[node->head]);
  return op != nullptr ? Type::apply(*op, arguments) : std::get<Type>(meanings_[node->head]);
}

Symbol Translation::symbol(const void* identity, const Meaning& meaning) {
  if (const Symbol* known = symbols_.find(identity)) return *known;
  meanings_.push_back(meaning);
  return symbols_.remember(identity, 0, static_cast<Symbol>(meanings_.size() - 1));
}

Readback::Readback(const Translation& translation, Assignment& assignment, Serial start)
    : translation_(translation), assignment_(assignment), start_(start) {
  for (const auto& [unknown, node] : translation.unknowns().types) {
    if (node->first == nullptr) types_.remember(node, 0, unknown);
  }
}

Term Readback::term(Node* node) {
  node = value_of(node);
  if (node->source != nullptr) return *node->source;
  if (node->loose_range != 0) return build(node);
  if (const Term* known = terms_.find(node)) return *known;
  return terms_.remember(node, 0, build(node));
}

Term Readback::build(Node* node) {
  checkpoint();
  switch (node->kind) {
    case Kind::Bound: return binders_[binders_.size() - 1 - node->index];
    case Kind::Application: {
      const Term function = term(node->first);
      return beta_apply(function, term(node->second));
    }
    case Kind::Abstraction: {
      const Term variable = binders_.emplace_back(fresh_local("x", type(node->second)));
      const Term body = term(node->first);
      binders_.pop_back();
      return Term::lambda(variable, body);
    }
    case Kind::Atom: return atom(node);
    default: break;
  }
  const Type its_type = type(node->second);
  for (const auto& [unknown, variable] : translation_.unknowns().terms) {
    if (variable == node && node->level == assignment_.level(unknown)) {
      return Term::variable(unknown.name(), its_type, unknown.serial());
    }
  }
  return node->level <= start_ ? assignment_.fresh_unknown_at(node->level, "x", its_type) : fresh_local("x", its_type);
}

Term Readback::atom(Node* node) {
  if (node->head == kSkolem) return fresh_local("x", type(node->second));
  const Translation::Meaning& meaning = translation_.meaning(node->head);
  if (const Term* variable = std::get_if<Term>(&meaning)) {
    return Term::variable(variable->name(), type(node->second), variable->serial());
  }
  const Constant constant = std::get<Constant>(meaning);
  const std::vector<Type> parameters = type_variables(constant.type());
  TypeSubstitution instance;
  Node* arguments = node->first;
  for (std::size_t count = parameters.size(); count > 0; --count) {
    instance.emplace_back(parameters[count - 1], type(count == 1 ? arguments : arguments->second));
    arguments = arguments->first;
  }
  return Term::constant(constant, substitute(instance, constant.type()));
}

Type Readback::type(Node* node) {
  node = value_of(node);
  if (const Type* known = types_.find(node)) return *known;
  if (node->is(Kind::Variable)) return Type::boolean();  // Nothing depends on it, so any type will do.
  const Translation::Meaning& meaning = translation_.meaning(node->head);
  if (const Type* variable = std::get_if<Type>(&meaning)) return *variable;
  std::vector<Type> arguments;
  for (Node* rest = node; rest->is(Kind::Application); rest = rest->first) {
    arguments.insert(arguments.begin(), type(rest->second));
  }
  return types_.remember(node, 0, Type::apply(std::get<TypeOp>(meaning), arguments));
}

}  // namespace scholium::tableau
