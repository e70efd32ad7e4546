// The literals, updates and types of records.

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/printing/printer.hpp"
#include "repl/syntax/printing/record_types.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

bool is_unit(const Theory& theory, Type type) {
  return !type.is_variable() && type.op() == find_library_type(theory, "unit");
}

/// Whether the fields of `inner` are written in one bracket with those of `outer`, which is null at the start.
bool continues(const Record* outer, const Record* inner) {
  return inner != nullptr && (outer == nullptr || inner->parent == outer);
}

}  // namespace

std::optional<Type> record_type_name(const Theory& theory, Type type) {
  const Record* record = record_of_type(theory, type);
  if (record == nullptr) return std::nullopt;
  TypeSubstitution types;
  match_type(record->scheme, type, types);
  return substitute(
      types, is_unit(theory, substitute(types, record->extension())) ? record->closed_name : record->scheme_name);
}

std::string_view field_spelling(const Theory& theory, Constant selector) {
  for (const Name name : {base_name(selector.name()), without_theory(selector.name())}) {
    if (resolve_constant(theory, name) == selector) return name.str();
  }
  return selector.name().str();
}

/// The type of an extension alone has no name: `⦇y :: nat, … :: 'z⦈`.
bool Writer::record_part(Type type) {
  const auto record_of = [&](Type part) { return part.is_variable() ? nullptr : find_record(theory_, part.op()); };
  if (record_of(type) == nullptr) return false;
  bool is_first = true;
  const auto field = [&](std::string_view name, Type value) {
    if (!std::exchange(is_first, false)) {
      symbol(",");
      gap();
    }
    symbol(name);
    infix("::");
    type_within_budget(value, {});
  };
  bracketed("⦇", "⦈", [&] {
    for (const Record* record = nullptr; continues(record, record_of(type)); type = type.arguments().back()) {
      record = record_of(type);
      TypeSubstitution types;
      match_type(record->part(), type, types);
      Type rest = substitute(types, record->constructor.type());
      for (std::size_t i = record->inherited_count(); i < record->own_end(); ++i, rest = rest.range())
        field(field_spelling(theory_, record->fields[i].selector), rest.domain());
    }
    if (!is_unit(theory_, type)) field("…", type);
  });
  return true;
}

bool Printer::record(const Term& term) {
  const auto record_of = [&](const Term& part) -> const Record* {
    const Term& head = head_of(part);
    if (!head.is_constant() || hints_.leaves.contains(head) || part.type().is_function()) return nullptr;
    return record_of_constructor(theory_, head.constant());
  };
  if (record_of(term) == nullptr) return false;
  out_.bracketed("⦇", "⦈", [&] {
    const Term* rest = &term;
    for (const Record* record = nullptr; continues(record, record_of(*rest)); rest = &rest->argument()) {
      record = record_of(*rest);
      const std::vector<Term> values = spine_of(rest->function()).arguments;
      for (std::size_t i = 0; i < values.size(); ++i) {
        field(field_spelling(theory_, record->fields[record->inherited_count() + i].selector), "=", values[i],
              rest == &term && i == 0);
      }
    }
    if (!is_call_of(*rest, "Unity", 0)) field("…", "=", *rest, false);
  });
  return true;
}

void Printer::field(std::string_view name, std::string_view sign, const Term& value, bool is_first) {
  if (!is_first) {
    out_.symbol(",");
    out_.gap();
  }
  out_.block(2, [&] {
    out_.symbol(name);
    out_.infix(sign);
    term(value, {});
  });
}

/// The pattern for `more`. In `λm. case m of () ⇒ t` it is `()`, and likewise for the literal of an extension.
Term Printer::take_more_pattern(Opening& opening) {
  const Term more = take_variable(opening);
  const Type type = more.type();
  const bool is_closed = is_unit(theory_, type);
  if (!is_closed && (type.is_variable() || find_record(theory_, type.op()) == nullptr)) return more;
  const Datatype& datatype = *find_datatype(theory_, type);
  const Term analysis = opening.body;
  if (!is_call(analysis, datatype.case_constant, 2) || analysis.right() != more || analysis.left().mentions(more))
    return more;
  opening.variables.pop_back();
  opening.body = analysis.left();
  Term pattern = constructors_at(datatype, type).front();
  for (std::size_t n = datatype.constructors.front().arity; n > 0; --n)
    pattern = pattern(n == 1 ? take_more_pattern(opening) : take_variable(opening));
  return pattern;
}

bool Printer::is_field_assignment(const Term& term) const {
  const Term& head = head_of(term);
  return head.is_constant() && argument_count(term) == 2 && field_of_update(theory_, head.constant()) &&
         !hints_.leaves.contains(head) && term.left().is_abstraction() && !uses_bound_variable(term.left()) &&
         !hints_.covers_binder(term.left());
}

bool Printer::record_update(const Term& term, Place place) {
  std::vector<Term> steps;
  const Term* target = &term;
  for (; is_field_assignment(*target); target = &target->right()) steps.push_back(*target);
  if (steps.empty()) return false;
  out_.phrase(place, kUpdatePriority, [&](Place) {
    this->term(*target, {kAtomPriority});
    out_.bracketed("⦇", "⦈", [&] {
      for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        const Term& function = step->left();
        field(field_spelling(theory_, field_of_update(theory_, head_of(*step).constant())->selector),
              ":=", function.open(fresh_local("_", function.type().domain())), step == steps.rbegin());
      }
    });
  });
  return true;
}

}  // namespace scholium::syntax
