#include "tactics/packages/record_table.hpp"

#include <memory>

#include "tactics/packages/record_laws.hpp"

namespace scholium {
namespace {

Datum encode_field(const Field& field) {
  return Datum::list({field.name, field.selector, field.update, field.select_literal, field.update_literal});
}

Field decode_field(const Datum& datum) {
  return {datum[0].name(), datum[1].constant(), datum[2].constant(), datum[3].thm(), datum[4].thm()};
}

/// The keys are the identities of type operators and constants.
struct RecordTable {
  static constexpr const char* kKey = "records";

  void apply(const Datum& datum) {
    const auto record =
        std::make_shared<const Record>(Record{datum[0].type(), datum[1].constant(), datum[2].map(decode_field),
                                              datum[3].thm(), datum[4].thm(), std::make_shared<RecordLaws>()});
    by_type.set(record->type.op().identity(), record);
    by_constructor.set(record->constructor.identity(), record.get());
    for (std::size_t i = 0; i < record->fields.size(); ++i) {
      by_selector.set(record->fields[i].selector.identity(), {record.get(), i});
      by_update.set(record->fields[i].update.identity(), {record.get(), i});
    }
  }

  Map<const void*, std::shared_ptr<const Record>> by_type;
  Map<const void*, const Record*> by_constructor;
  Map<const void*, FieldRef> by_selector, by_update;
};

struct SharedNameTable {
  static constexpr const char* kKey = "shared_fields";

  void apply(const Datum& datum) {
    const void* name = datum[0].constant().identity();
    const List<Datum>* earlier = declarations.find(name);
    declarations.set(name, (earlier != nullptr ? *earlier : List<Datum>()).prepend(datum));
    names.set(datum[2].constant().identity(), datum[0].constant());
  }

  Map<const void*, List<Datum>> declarations;  ///< By the overloaded selector.
  Map<const void*, Constant> names;            ///< The overloaded selector, by each selector that it stands for.
};

template <class Value>
Value value_or_none(const Map<const void*, Value>& index, Constant key) {
  const Value* value = index.find(key.identity());
  return value != nullptr ? *value : Value{};
}

}  // namespace

const Record* find_record(const Theory& theory, TypeOp op) {
  const auto* record = theory.get<RecordTable>().by_type.find(op.identity());
  return record != nullptr ? record->get() : nullptr;
}

const Record* record_of_constructor(const Theory& theory, Constant constructor) {
  return value_or_none(theory.get<RecordTable>().by_constructor, constructor);
}

FieldRef field_of_selector(const Theory& theory, Constant selector) {
  return value_or_none(theory.get<RecordTable>().by_selector, selector);
}

FieldRef field_of_update(const Theory& theory, Constant update) {
  return value_or_none(theory.get<RecordTable>().by_update, update);
}

std::optional<FieldName> field_name_of(const Theory& theory, Constant selector) {
  if (const FieldRef field = field_of_selector(theory, selector)) return FieldName{selector, field->update, {field}};
  const List<Datum>* declarations = theory.get<SharedNameTable>().declarations.find(selector.identity());
  if (declarations == nullptr) return std::nullopt;
  FieldName name{selector, declarations->head()[1].constant()};
  for (const Datum& datum : declarations->oldest_first())
    name.fields.push_back(field_of_selector(theory, datum[2].constant()));
  return name;
}

std::optional<FieldName> shared_name_of(const Theory& theory, Constant selector) {
  const Constant* name = theory.get<SharedNameTable>().names.find(selector.identity());
  return name != nullptr ? field_name_of(theory, *name) : std::nullopt;
}

Theory share_field_name(const Theory& theory, Constant any_selector, Constant any_update, Constant selector) {
  return theory.declare<SharedNameTable>(Datum::list({any_selector, any_update, selector}));
}

Theory add_record(const Theory& theory, const Record& record) {
  return theory.declare<RecordTable>(
      Datum::list({record.type, record.constructor, Datum::list_of(record.fields, encode_field), record.surjective,
                   record.equality}));
}

}  // namespace scholium
