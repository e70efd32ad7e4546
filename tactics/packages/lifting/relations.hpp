#pragma once

#include "tactics/logic/terms.hpp"

// Binary relations as terms. A relation of transfer has the raw value on its left, and the abstract one on its right.

namespace scholium {

inline Type relation_type(Type left, Type right) {
  return Type::function(left, Type::function(right, Type::boolean()));
}
inline bool is_relation_type(Type type) {
  return type.is_function() && type.range().is_function() && type.range().range() == Type::boolean();
}
inline Type left_type(const Term& relation) { return relation.type().domain(); }
inline Type right_type(const Term& relation) { return relation.type().range().domain(); }

/// `(=)`
inline Term equality_on(Type type) { return Term::constant(Constant::equality(), relation_type(type, type)); }

}  // namespace scholium
