#include "tactics/theory/options.hpp"

namespace scholium {
namespace {

struct OptionTable {
  static constexpr const char* kKey = "options";
  void apply(const Datum& declaration) { values.set(declaration[0].name(), declaration[1].number()); }
  Map<Name, std::int64_t> values;
};

}  // namespace

Theory set_option(const Theory& theory, Name name, std::int64_t value) {
  return theory.declare<OptionTable>(Datum::list({name, value}));
}

std::int64_t option(const Theory& theory, Name name, std::int64_t otherwise) {
  const std::int64_t* value = theory.get<OptionTable>().values.find(name);
  return value != nullptr ? *value : otherwise;
}

}  // namespace scholium
