#include "tactics/hoare/judgement.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"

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
    if (program_type_in(type.domain())) return true;
  }
  return false;
}

bool concludes_judgement(const Term& formula) {
  if (is_all(formula) || is_rule_all(formula)) return concludes_judgement(innermost_body(formula.argument()));
  return is_imp(formula) || is_rule_imp(formula) ? concludes_judgement(formula.right())
                                                 : Judgement::of(formula).has_value();
}

std::optional<Judgement> Judgement::of(const Term& statement) {
  const Term& head = head_of(statement);
  if (!head.is_constant() || statement.type() != Type::boolean()) return std::nullopt;
  std::optional<Type> state;
  std::size_t program = 0;
  for (Type type = head.constant().type(); type.is_function() && !state; type = type.range(), ++program) {
    if (is_program_type(type.domain())) state = type.domain().domain();
  }
  if (!state) return std::nullopt;

  Judgement judgement(spine_of(statement));
  judgement.program_ = program - 1;
  std::size_t position = 0;
  for (Type type = head.constant().type(); type.is_function(); type = type.range(), ++position) {
    const Type argument = type.domain();
    if (!judgement.precondition_ && is_predicate_on(argument, *state)) {
      judgement.precondition_ = position;
    } else if (position >= program && argument.is_function() && is_predicate_on(argument.range(), *state)) {
      judgement.postconditions_.push_back(position);
    }
  }
  return judgement;
}

Term Judgement::with(std::size_t position, const Term& argument) const {
  std::vector<Term> changed = spine_.arguments;
  changed[position] = argument;
  return apply_all(spine_.head, changed);
}

bool Judgement::asks_the_same_as(const Judgement& other) const {
  if (spine_.head != other.spine_.head) return false;
  for (std::size_t i = 0; i < arguments().size(); ++i) {
    if (i != precondition_ && !convertible(arguments()[i], other.arguments()[i])) return false;
  }
  return true;
}

bool Judgement::has_unknown_postcondition() const {
  return std::ranges::any_of(postconditions_,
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
