#include "repl/proof/collections.hpp"

#include "tactics/theory/facts.hpp"

namespace scholium {
namespace {

struct CollectionTable {
  static constexpr const char* kKey = "collections";
  void apply(const Datum& declaration) { full_names.set(declaration.name(), true); }
  Map<Name, bool> full_names;
};

}  // namespace

Theory add_collection(const Theory& theory, Name name) {
  return add_facts(theory, name, {}).declare<CollectionTable>(theory.qualify(name));
}

bool is_collection(const Theory& theory, Name name) {
  const auto* entry = theory.get<FactTable>().names.find(name);
  return entry != nullptr && theory.get<CollectionTable>().full_names.contains(entry->full_name);
}

std::vector<std::string> collection_names(const Theory& theory) {
  std::vector<std::string> names;
  theory.get<CollectionTable>().full_names.for_each(
      [&](Name name, bool) { names.push_back(without_theory(name).str()); });
  return names;
}

}  // namespace scholium
