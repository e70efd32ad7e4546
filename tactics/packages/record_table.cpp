#include "tactics/packages/record_table.hpp"

#include <memory>

#include "tactics/packages/record_laws.hpp"
#include "tactics/theory/name_space.hpp"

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
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& datum) {
    const auto record = std::make_shared<Record>(Record{datum[0].type(), datum[1].type(), datum[2].type(),
                                                        datum[3].constant(), datum[4].map(decode_field), datum[5].thm(),
                                                        datum[6].thm(), nullptr, std::make_shared<RecordLaws>()});
    const Type part = record->part();
    for (Type outer = record->scheme; outer != part; outer = outer.arguments().back())
      record->parent = by_type.find(outer.op().identity())->get();
    if (record->parent != nullptr) extensions.set(record->parent, record.get());
    by_type.set(part.op().identity(), record);
    by_constructor.set(record->constructor.identity(), record.get());
    for (std::size_t i = record->inherited_count(); i < record->fields.size(); ++i) {
      by_selector.set(record->fields[i].selector.identity(), {record.get(), i});
      by_update.set(record->fields[i].update.identity(), {record.get(), i});
    }
  }

  Map<const void*, std::shared_ptr<const Record>> by_type;
  Map<const void*, const Record*> by_constructor;
  Map<const void*, const Record*> extensions;  ///< The newest, by the address of its parent.
  Map<const void*, FieldRef> by_selector, by_update;
};

template <class Value>
Value value_or_none(const Map<const void*, Value>& index, Constant key) {
  const Value* value = index.find(key.identity());
  return value != nullptr ? *value : Value{};
}

}  // namespace

Name Record::name() const { return base_name(closed_name.name()); }

Type Record::part() const {
  Type inner = scheme;
  while (inner.arguments().back() != extension()) inner = inner.arguments().back();
  return inner;
}

const Record* find_record(const Theory& theory, TypeOp op) {
  const auto* record = theory.get<RecordTable>().by_type.find(op.identity());
  return record != nullptr ? record->get() : nullptr;
}

const Record* record_of_type(const Theory& theory, Type type) {
  const Record* found = nullptr;
  for (Type part = type; !part.is_variable(); part = part.arguments().back()) {
    const Record* record = find_record(theory, part.op());
    if (TypeSubstitution types;
        record == nullptr || record->parent != found || !match_type(record->scheme, type, types))
      break;
    found = record;
  }
  return found;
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

bool is_extended(const Theory& theory, const Record& record) {
  return theory.get<RecordTable>().extensions.contains(&record);
}

Theory add_record(const Theory& theory, const Record& record) {
  return theory.declare<RecordTable>(
      Datum::list({record.scheme, record.closed_name, record.scheme_name, record.constructor,
                   Datum::list_of(record.fields, encode_field), record.surjective, record.equality}));
}

}  // namespace scholium
