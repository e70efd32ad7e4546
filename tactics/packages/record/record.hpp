#pragma once

#include <optional>
#include <vector>

#include "tactics/packages/record_table.hpp"

namespace scholium {

struct FieldSpec {
  Name name;
  Type type;
};

struct RecordSpec {
  Name name;
  std::vector<Type> parameters;
  std::optional<Type> parent = std::nullopt;  ///< The type of a record, with `unit` for its extension.
  std::vector<FieldSpec> fields = {};         ///< Without the inherited ones.
};

struct DefinedRecord {
  Theory theory;
  Record record;
};

/// Defines the type `r.r_ext`, a selector `r.f` and an update `r.f_update` for each field and for `more`, `r.make`,
/// `r.fields`, `r.extend` and `r.truncate`, and their facts. It leaves `r` and `r_scheme` to whoever has synonyms.
[[nodiscard]] DefinedRecord define_record(const Theory& theory, const RecordSpec& spec);

/// The record of which `type` is an instance with `unit` for the extension. A `ProofError` for any other type.
const Record& extensible_record(const Theory& theory, Type type);
/// The scheme, with `unit` for the extension.
Type closed_type(const Theory& theory, const Record& record);

}  // namespace scholium
