#include "tactics/packages/record_laws.hpp"

#include <vector>

#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/rewriting.hpp"

namespace scholium {
namespace {

Term at_own_type(Constant constant) { return Term::constant(constant, constant.type()); }

Term statement_of(RecordLaws::Law law, const Field& outer, const Field& inner, const Term& record) {
  const Term select = at_own_type(outer.selector);
  const Term update = at_own_type(outer.update);
  const Term f = fresh_local("f", update.type().domain());
  const Term g = fresh_local("g", inner.update.type().domain());
  const Term inner_update = at_own_type(inner.update)(g);
  const Term old = fresh_local("x", select.type().range());
  const bool is_same = &outer == &inner;
  switch (law) {
    case RecordLaws::Law::Select:
      return Term::equation(select(inner_update(record)), is_same ? g(select(record)) : select(record));
    case RecordLaws::Law::Reorder:
      return Term::equation(update(f)(inner_update(record)),
                            is_same ? update(Term::lambda(old, f(g(old))))(record) : inner_update(update(f)(record)));
    case RecordLaws::Law::Restore: break;
  }
  return Term::equation(update(Term::lambda(old, select(record)))(record), record);
}

/// Both sides evaluate to the same for a literal, and every record is one.
Thm derive(const Record& record, RecordLaws::Law law, const Field& outer, const Field& inner) {
  const Term subject = fresh_local("r", record.type);
  const Term property = Term::lambda(subject, statement_of(law, outer, inner, subject));
  const Term constructor = at_own_type(record.constructor);
  const std::vector<Term> fields = fresh_locals("x", argument_types(constructor.type()));
  const Term of_literal = beta_apply(property, apply_all(constructor, fields));
  const Conv step = rewriting_with({outer.select_literal, outer.update_literal, inner.update_literal});
  const auto evaluated = [&](const Term& side) { return or_refl(side, bottom_up(side, step)); };
  const Thm holds = calculate({evaluated(of_literal.left()), Thm::sym(evaluated(of_literal.right()))});

  const Thm as_literal = instance_of(record.surjective, {subject});
  return export_rule(Thm::eq_mp(Thm::sym(beta_normal(cong_argument(property, as_literal))),
                                instantiate(fields, spine_of(rhs(as_literal)).arguments, holds)));
}

}  // namespace

Thm RecordLaws::get(const Record& record, Law law, std::size_t outer, std::size_t inner) {
  const std::scoped_lock lock(mutex_);
  const auto key = std::tuple(law, outer, inner);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  return known_.emplace(key, derive(record, law, record.fields[outer], record.fields[inner])).first->second;
}

}  // namespace scholium
