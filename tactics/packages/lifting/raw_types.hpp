#pragma once

#include <optional>

#include "tactics/theory/theory.hpp"

// The type of the term from which a constant is lifted. The examples are for `'a word ⇒ 'a word list`.

namespace scholium {

/// `int ⇒ int list`
Type raw_type(const Theory& theory, Type abstract);
/// `?'a ⇒ ?'b list`
Type with_abstract_parts_open(const Theory& theory, Type abstract);
/// `term` with raw types for the schematic type variables of its type; nothing if they do not fit.
std::optional<Term> made_raw(const Theory& theory, const Term& term, Type abstract);

}  // namespace scholium
