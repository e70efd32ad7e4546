#include "tactics/packages/record_laws.hpp"

#include <vector>

#include "tactics/logic/equational.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/record_literals.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

/// `x_update f`, for a fresh f of that name.
Term any_update(const Field& field, Name function, const Term& record) {
  const Type value = call(field.selector, {record}).type();
  return call(field.update, {fresh_local(function, Type::function(value, value)), record}).function();
}

Term statement_of(RecordLaws::Law law, const Field& outer, const Field& inner, const Term& record) {
  const Term select = call(outer.selector, {record}).function();
  const Term outer_update = any_update(outer, "f", record);
  const Term inner_update = any_update(inner, "g", record);
  const Term &update = outer_update.function(), &f = outer_update.argument(), &g = inner_update.argument();
  const Term old = fresh_local("x", select.type().range());
  const bool is_same = &outer == &inner;
  switch (law) {
    case RecordLaws::Law::Select:
      return Term::equation(select(inner_update(record)), is_same ? g(select(record)) : select(record));
    case RecordLaws::Law::Reorder:
      return Term::equation(outer_update(inner_update(record)), is_same ? update(Term::lambda(old, f(g(old))))(record)
                                                                        : inner_update(outer_update(record)));
    case RecordLaws::Law::Restore: break;
  }
  return Term::equation(update(Term::lambda(old, select(record)))(record), record);
}

/// Applies `step` from the inside out, but does not enter `literal`.
Rewritten evaluate_around(const Term& literal, const Term& term, const Conv& step) {
  if (term == literal) return std::nullopt;
  const Rewritten inside = on_subterms(term, [&](const Term& part) { return evaluate_around(literal, part, step); });
  return chain(inside, step(result_of(term, inside)));
}

/// Both sides evaluate to the same for a literal, and every record is one.
Thm derive(const Record& record, RecordLaws::Law law, const Field& outer, const Field& inner) {
  const Term& literal = lhs(record.fields.back().select_literal).argument();
  const Term subject = fresh_local("r", literal.type());
  const Term property = Term::lambda(subject, statement_of(law, outer, inner, subject));
  const Term of_literal = beta_apply(property, literal);
  const Conv step = rewriting_with({outer.select_literal, outer.update_literal, inner.update_literal});
  const auto evaluated = [&](const Term& side) { return or_refl(side, evaluate_around(literal, side, step)); };
  const Thm holds = calculate({evaluated(of_literal.left()), Thm::sym(evaluated(of_literal.right()))});

  const Thm as_literal = instance_of(record.surjective, {subject});
  const std::size_t count = record.fields.size();
  return export_rule(
      Thm::eq_mp(Thm::sym(beta_normal(cong_argument(property, as_literal))),
                 instantiate(literal_values(literal, count), literal_values(rhs(as_literal), count), holds)));
}

}  // namespace

Thm RecordLaws::get(const Record& record, Law law, std::size_t outer, std::size_t inner) {
  const std::scoped_lock lock(mutex_);
  const auto key = std::tuple(law, outer, inner);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  return known_.emplace(key, derive(record, law, record.fields[outer], record.fields[inner])).first->second;
}

}  // namespace scholium
