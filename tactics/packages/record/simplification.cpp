#include "tactics/packages/record/simplification.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/record_laws.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/options.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

using Law = RecordLaws::Law;

/// The x of `x_update f r`.
FieldRef updated_field(const Theory& theory, const Term& term) {
  const bool is_binary = term.is_application() && term.function().is_application();
  if (!is_binary || !term.function().function().is_constant()) return {};
  return field_of_update(theory, term.function().function().constant());
}

/// The `more` of a record holds the fields of its extensions. There are no laws about such a pair.
bool overlap(FieldRef a, FieldRef b) {
  return a.record != b.record && (a.record->fields.size() < b.record->fields.size() ? a : b).is_more();
}

/// The x of `x_update f r`, if there are laws about it and `other`.
FieldRef update_beside(const Theory& theory, FieldRef other, const Term& term) {
  const FieldRef field = updated_field(theory, term);
  return field && !overlap(field, other) ? field : FieldRef{};
}

Thm apply_law(Law law, FieldRef outer, FieldRef inner, const Term& term) {
  const Record& both = *(outer.position < inner.position ? inner : outer).record;
  return rewrite_with(both.laws->get(both, law, outer.position, inner.position), term).value();
}

/// `x_update f r`, with the update moved inwards to the next one of its field or to the bottom of r, where
/// `finish` takes over.
Thm sink_update(const Theory& theory, FieldRef field, const Term& term, const std::function<Thm(const Term&)>& finish) {
  checkpoint();
  const FieldRef inner = update_beside(theory, field, term.argument());
  if (!inner || inner == field) return finish(term);
  const Thm swapped = apply_law(Law::Reorder, field, inner, term);
  const Term& result = rhs(swapped);
  return Thm::trans(swapped, cong_argument(result.function(), sink_update(theory, field, result.argument(), finish)));
}

/// The record that `term` updates with its outermost update of `field` moved to the outside.
Rewritten raise_update(const Theory& theory, FieldRef field, const Term& term) {
  checkpoint();
  const FieldRef outer = updated_field(theory, term);
  if (outer == field) return std::nullopt;
  const Rewritten below = cong(term, std::nullopt, raise_update(theory, field, term.argument()));
  return chain(below, apply_law(Law::Reorder, outer, field, result_of(term, below)));
}

/// Whether `change` is `λ_. x record`.
bool restores(const Term& change, FieldRef field, const Term& record) {
  return change.is_abstraction() && is_call(change.body(), field->selector, 1) && change.body().argument() == record;
}

/// With the option, `r⦇b := y, a := x⦈` becomes `r⦇a := x, b := y⦈`. Shorter names come first, as in Isabelle.
Rewritten sort_update(const Theory& theory, FieldRef field, const Term& term) {
  const FieldRef inner = update_beside(theory, field, term.argument());
  const auto key = [](FieldRef update) {
    const std::string_view name = update->update.name().str();
    return std::pair(name.size(), name);
  };
  if (!inner || option(theory, kSortUpdates) == 0 || key(inner) <= key(field)) return std::nullopt;
  return apply_law(Law::Reorder, field, inner, term);
}

Rewritten simplify_selection(const Theory& theory, const Term& term) {
  if (!term.is_application() || !term.function().is_constant()) return std::nullopt;
  const FieldRef inner = updated_field(theory, term.argument());
  const FieldRef selected = inner ? field_of_selector(theory, term.function().constant()) : FieldRef{};
  if (!selected || overlap(selected, inner)) return std::nullopt;
  return apply_law(Law::Select, selected, inner, term);
}

Rewritten simplify_update(const Theory& theory, const Term& term) {
  const FieldRef field = updated_field(theory, term);
  if (!field) return std::nullopt;
  const Term* record = &term.argument();
  for (; const FieldRef inner = update_beside(theory, field, *record); record = &record->argument()) {
    if (inner != field) continue;
    const Rewritten adjacent = cong(term, std::nullopt, raise_update(theory, field, term.argument()));
    return chain(adjacent, apply_law(Law::Reorder, field, field, result_of(term, adjacent)));
  }
  if (!restores(term.left(), field, *record)) return sort_update(theory, field, term);
  return sink_update(theory, field, term,
                     [&](const Term& bottom) { return apply_law(Law::Restore, field, field, bottom); });
}

Rewritten simplify_equation(SimpContext& context, const Term& term) {
  const Record* record = record_of_type(context.theory(), term.left().type());
  if (record == nullptr) return std::nullopt;
  std::vector<Thm> fields;
  for (const Field& field : record->fields) {
    const std::optional<Thm> same =
        context.prove(Term::equation(call(field.selector, {term.left()}), call(field.selector, {term.right()})));
    if (!same) return std::nullopt;
    fields.push_back(*same);
  }
  return eq_true_intro(modus_ponens(instance_of(record->equality, {term.left(), term.right()}), fields));
}

/// `constant` applied to `count` schematic variables.
Term pattern_for(Constant constant, std::size_t count) {
  Term pattern = call(constant, {});
  for (std::size_t i = 0; i < count; ++i) pattern = pattern(fresh_local("x", pattern.type().domain()));
  return as_pattern(pattern);
}

}  // namespace

void add_record_procedures(ProcedureCatalogue& catalogue) {
  catalogue.add_conversion("record_select", simplify_selection);
  catalogue.add_conversion("record_update", simplify_update);
  catalogue.add_procedure("record_eq", simplify_equation);
}

Theory declare_record_procedures(const Theory& background, const Record& record) {
  Theory theory = background;
  // The pattern of a record covers its extensions.
  if (record.parent == nullptr)
    theory = declare_procedure(theory, "record_eq", conclusion_of(record.equality.conclusion()));
  for (const Field& field : std::span(record.fields).subspan(record.inherited_count())) {
    theory = declare_procedure(theory, "record_select", pattern_for(field.selector, 1));
    theory = declare_procedure(theory, "record_update", pattern_for(field.update, 2));
  }
  return theory;
}

}  // namespace scholium
