#include "tactics/unify/assignment.hpp"

#include <algorithm>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {

const Term* Assignment::find(const Term& unknown) const { return terms_.find(unknown.serial()); }
const Type* Assignment::find(Type unknown) const { return types_.find(unknown.serial()); }

Serial Assignment::level(const Term& unknown) const {
  const Serial* lowered = levels_.find(unknown.serial());
  return lowered != nullptr ? *lowered : unknown.serial();
}

void Assignment::assign(const Term& unknown, Term value) { terms_.set(unknown.serial(), std::move(value)); }
void Assignment::assign(Type unknown, Type value) { types_.set(unknown.serial(), value); }

Term Assignment::fresh_unknown_at(Serial level, Name name, Type type) {
  Term unknown = fresh_unknown(name, type);
  levels_.set(unknown.serial(), level);
  return unknown;
}

// Types are interned for good, so unknown ones are numbered within the proof, and the next proof reuses them.
Type Assignment::fresh_unknown_type(Name name, Sort sort) { return sort.variable(name, 4 * ++type_count_); }

Term Assignment::raise(const Term& term, std::span<const Term> locals) {
  const Term current = (*this)(term);
  for (const Term& unknown : unknowns_in(current)) {
    std::vector<Term> visible;
    Serial new_level = level(unknown);
    for (const Term& local : locals) {
      if (!may_mention(unknown, local)) continue;
      visible.push_back((*this)(local));
      new_level = std::min(new_level, local.serial());
    }
    if (visible.empty()) continue;
    const Type type = function_type(types_of(visible), unknown.type());
    assign(unknown, apply_all(fresh_unknown_at(new_level, unknown.name(), type), visible));
  }
  return (*this)(current);
}

Term Assignment::operator()(const Term& term) const {
  return has_unknowns(term) && count() != 0 ? Resolver(*this)(term) : beta_normal(term);
}

Type Assignment::operator()(Type type) const {
  if ((type.summary() & kUnknownTypeBit) == 0 || types_.empty()) return type;
  if (type.is_variable()) {
    const Type* value = find(type);
    return value != nullptr ? (*this)(*value) : type;
  }
  std::vector<Type> arguments(type.arguments().begin(), type.arguments().end());
  for (Type& argument : arguments) argument = (*this)(argument);
  return Type::apply(type.op(), arguments);
}

void Resolver::collect(const Term& term, Substitution& substitution) {
  if (!has_unknowns(term)) return;
  checkpoint();
  if ((term.summary() & kUnknownTypeBit) != 0) {
    for (const Type unknown : type_variables(term, kUnknownTypeBit)) {
      if (assignment_.find(unknown) != nullptr) substitution.types.emplace_back(unknown, assignment_(unknown));
    }
  }
  for (const Term& unknown : unknowns_in(term)) {
    const Term* assigned = assignment_.find(unknown);
    if (assigned == nullptr) continue;
    auto known = values_.find(unknown.serial());
    if (has_unknowns(*assigned) && known == values_.end()) {
      Term resolved = (*this)(*assigned);
      known = values_.emplace(unknown.serial(), std::move(resolved)).first;
    }
    const Term& value = known != values_.end() ? known->second : *assigned;
    const bool has_final_type = unknown.type() == value.type();
    substitution.terms.emplace_back(
        has_final_type ? unknown : Term::variable(unknown.name(), value.type(), unknown.serial()), value);
  }
}

Term Resolver::operator()(const Term& term) {
  Substitution substitution;
  collect(term, substitution);
  const bool is_current = substitution.types.empty() && substitution.terms.empty();
  return beta_normal(is_current ? term : substitute(substitution, term));
}

Thm Resolver::operator()(const Thm& theorem) {
  Substitution substitution;
  collect(theorem.conclusion(), substitution);
  for (const Term& hypothesis : theorem.hypotheses()) collect(hypothesis, substitution);
  return substitution.types.empty() && substitution.terms.empty() ? theorem : instantiate(substitution, theorem);
}

}  // namespace scholium
