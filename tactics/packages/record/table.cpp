#include "tactics/packages/record/table.hpp"

#include <memory>

#include "tactics/packages/record/laws.hpp"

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

Theory add_record(const Theory& theory, const Record& record) {
  return theory.declare<RecordTable>(
      Datum::list({record.type, record.constructor, Datum::list_of(record.fields, encode_field), record.surjective,
                   record.equality}));
}

}  // namespace scholium
