#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "tactics/theory/theory.hpp"

// The records of a theory. Each is also a datatype with one constructor.
//
//   ⦇x = a, y = b⦈   is   constructor a b
//   r⦇x := a⦈        is   x_update (λ_. a) r

namespace scholium {

class RecordLaws;

struct Field {
  Name name;  ///< Without any qualifier.
  Constant selector;
  Constant update;     ///< ('field ⇒ 'field) ⇒ 'record ⇒ 'record
  Thm select_literal;  ///< x ⦇x = ?x, y = ?y⦈ = ?x
  Thm update_literal;  ///< x_update ?f ⦇x = ?x, y = ?y⦈ = ⦇x = ?f ?x, y = ?y⦈
};

struct Record {
  Type type;  ///< Applied to distinct plain type variables.
  Constant constructor;
  std::vector<Field> fields;
  Thm surjective;                              ///< ?r = ⦇x = x ?r, y = y ?r⦈
  Thm equality;                                ///< ⟦x ?r = x ?r'; y ?r = y ?r'⟧ ⟹ ?r = ?r'
  std::shared_ptr<RecordLaws> laws = nullptr;  ///< The table provides them.
};

/// A field of a record, or nothing.
struct FieldRef {
  const Record* record = nullptr;
  std::size_t position = 0;

  explicit operator bool() const { return record != nullptr; }
  const Field* operator->() const { return &record->fields[position]; }
};

/// What the name of a field stands for. Once a record has been extended, the name is an overloaded constant, and so
/// is that of the update.
struct FieldName {
  Constant selector;
  Constant update;
  std::vector<FieldRef> fields;  ///< In each record that has the field, oldest first.
};

// The results are valid while the theory, or one that extends it, exists. Null means that there is none.
const Record* find_record(const Theory& theory, TypeOp op);
const Record* record_of_constructor(const Theory& theory, Constant constructor);
FieldRef field_of_selector(const Theory& theory, Constant selector);
FieldRef field_of_update(const Theory& theory, Constant update);
/// For a selector, or for the overloaded constant that stands for several.
std::optional<FieldName> field_name_of(const Theory& theory, Constant selector);
/// The overloaded name that stands for `selector` among others.
std::optional<FieldName> shared_name_of(const Theory& theory, Constant selector);

[[nodiscard]] Theory add_record(const Theory& theory, const Record& record);
/// Adds the field of `selector` to those that the two overloaded constants stand for.
[[nodiscard]] Theory share_field_name(const Theory& theory, Constant any_selector, Constant any_update,
                                      Constant selector);

}  // namespace scholium
