#pragma once

#include <optional>
#include <vector>

#include "tactics/theory/theory.hpp"

namespace scholium {

struct FieldSpec {
  Name name;
  Type type;
  std::optional<Constant> inherited = std::nullopt;  ///< Its selector in the record that this one extends.
};

struct RecordSpec {
  Name name;
  std::vector<Type> parameters;
  std::vector<FieldSpec> fields;
};

/// Defines the type with a selector `r.f` and an update `r.f_update` for each field, `r.make`, and their facts.
/// The constants of inherited fields are concealed.
[[nodiscard]] Theory define_record(const Theory& theory, const RecordSpec& spec);

/// The fields of `type`, an instance of a record. A `ProofError` for any other type.
std::vector<FieldSpec> fields_of(const Theory& theory, Type type);

}  // namespace scholium
