#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "tactics/theory/theory.hpp"

// The records of a theory. Each adds a datatype `r_ext` with one constructor, which takes the record's own fields and
// then `more`, of any type. An extension goes there:
//
//   record p = x :: nat            'z p_scheme  is  'z p_ext         p  is  unit p_scheme
//   record q = p + y :: nat        'z q_scheme  is  'z q_ext p_ext
//
//   ⦇x = a, y = b⦈   is   p_ext a (q_ext b ())
//   r⦇x := a⦈        is   x_update (λ_. a) r

namespace scholium {

class RecordLaws;

struct Field {
  Name name;  ///< Without any qualifier.
  Constant selector;
  Constant update;     ///< ('field ⇒ 'field) ⇒ 'record ⇒ 'record
  Thm select_literal;  ///< x ⦇x = ?x, … = ?more⦈ = ?x
  Thm update_literal;  ///< x_update ?f ⦇x = ?x, … = ?more⦈ = ⦇x = ?f ?x, … = ?more⦈
};

struct Record {
  Type scheme;       ///< Over plain type variables: the parameters, and one for the extension.
  Type closed_name;  ///< `'a r`, of an operator that is only a name.
  Type scheme_name;  ///< `('a, 'z) r_scheme`, likewise.
  Constant constructor;
  std::vector<Field> fields;  ///< The inherited ones, its own, and `more`.
  Thm surjective;             ///< ?r = ⦇x = x ?r, … = more ?r⦈
  Thm equality;               ///< ⟦x ?r = x ?r'; more ?r = more ?r'⟧ ⟹ ?r = ?r'
  const Record* parent = nullptr;
  std::shared_ptr<RecordLaws> laws = nullptr;  ///< The table provides them.

  Name name() const;  ///< Without any qualifier.
  Type part() const;  ///< Its own `r_ext`, which is the innermost of `scheme`.
  Type extension() const { return scheme_name.arguments().back(); }
  std::size_t inherited_count() const { return parent != nullptr ? parent->own_end() : 0; }
  /// The position of `more`.
  std::size_t own_end() const { return fields.size() - 1; }
};

/// A field of the record that declares it, or nothing. It has the same position in every extension.
struct FieldRef {
  const Record* record = nullptr;
  std::size_t position = 0;

  explicit operator bool() const { return record != nullptr; }
  const Field* operator->() const { return &record->fields[position]; }
  bool operator==(const FieldRef&) const = default;
  bool is_more() const { return position == record->own_end(); }
};

// The results are valid while the theory, or one that extends it, exists. Null means that there is none.
/// By its `r_ext`.
const Record* find_record(const Theory& theory, TypeOp op);
/// The furthest extension of whose scheme `type` is an instance.
const Record* record_of_type(const Theory& theory, Type type);
const Record* record_of_constructor(const Theory& theory, Constant constructor);
FieldRef field_of_selector(const Theory& theory, Constant selector);
FieldRef field_of_update(const Theory& theory, Constant update);
bool is_extended(const Theory& theory, const Record& record);

[[nodiscard]] Theory add_record(const Theory& theory, const Record& record);

}  // namespace scholium
