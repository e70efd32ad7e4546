#include "tactics/hoare/judgement.hpp"

#include <algorithm>

#include "tactics/logic/variables.hpp"

namespace scholium {
namespace {

bool is_predicate_on(Type type, Type state) {
  return type.is_function() && type.domain() == state && type.range() == Type::boolean();
}

}  // namespace

bool is_program_type(Type type) {
  if (!type.is_function() || type.range().is_function()) return false;
  const std::span<const Type> result = type.range().arguments();
  return result.size() == 2 && result[1] == Type::boolean();
}

bool is_annotated_type(Type type) {
  return is_program_type(type) && is_program_type(Type::function(type.domain(), type.range().arguments().front()));
}

std::optional<Type> program_type_in(Type type) {
  while (type.is_function() && !is_program_type(type)) type = type.range();
  return type.is_function() ? std::optional(type) : std::nullopt;
}

bool takes_programs(Constant constant) {
  for (Type type = constant.type(); type.is_function() && !is_program_type(type); type = type.range()) {
    const Type argument = type.domain();
    const auto holds_programs = [](Type element) { return program_type_in(element).has_value(); };
    if (holds_programs(argument) || (!argument.is_variable() && !argument.is_function() &&
                                     std::ranges::any_of(argument.arguments(), holds_programs)))
      return true;
  }
  return false;
}

std::optional<Roles> Roles::from_type(Type type) {
  std::optional<Type> state;
  Roles roles;
  for (Type rest = type; rest.is_function() && !state; rest = rest.range()) {
    if (is_program_type(rest.domain())) state = rest.domain().domain();
    roles.program += state ? 0 : 1;
  }
  if (!state) return std::nullopt;
  for (std::size_t position = 0; type.is_function(); type = type.range(), ++position) {
    const Type argument = type.domain();
    if (!roles.precondition && is_predicate_on(argument, *state)) {
      roles.precondition = position;
    } else if (position > roles.program && argument.is_function() && is_predicate_on(argument.range(), *state)) {
      roles.postconditions.push_back(position);
    }
  }
  return roles;
}

Term Judgement::with(std::size_t position, const Term& argument) const {
  std::vector<Term> changed = spine_.arguments;
  changed[position] = argument;
  return apply_all(spine_.head, changed);
}

bool Judgement::asks_the_same_as(const Judgement& other) const {
  if (spine_.head != other.spine_.head) return false;
  for (std::size_t i = 0; i < arguments().size(); ++i) {
    if (i != roles_.precondition && !convertible(arguments()[i], other.arguments()[i])) return false;
  }
  return true;
}

bool Judgement::has_unknown_postcondition() const {
  return std::ranges::any_of(roles_.postconditions,
                             [&](std::size_t i) { return is_unknown(head_of(innermost_body(arguments()[i]))); });
}

const Term& innermost_body(const Term& term) {
  const Term* body = &term;
  while (body->is_abstraction()) body = &body->body();
  return *body;
}

Rewritten on_arguments(const Term& term, const std::function<Rewritten(std::size_t, const Term&)>& conv) {
  if (!term.is_application()) return std::nullopt;
  const Rewritten earlier = on_arguments(term.function(), conv);
  return cong(term, earlier, conv(argument_count(term.function()), term.argument()));
}

}  // namespace scholium
