#include "repl/proof/hidden_facts.hpp"

namespace scholium {
namespace {

struct HiddenFacts {
  static constexpr const char* kKey = "hidden_facts";
  void apply(const Datum& declaration) { keeps_full_name.set(declaration[0].name(), declaration[1].flag()); }
  Map<Name, bool> keeps_full_name;
};

}  // namespace

Theory hide_facts(const Theory& theory, Name full_name, bool keep_full_name) {
  return theory.declare<HiddenFacts>(Datum::list({full_name, keep_full_name}));
}

const NameSpace<List<Fact>>::Entry* find_visible_facts(const Theory& theory, Name name) {
  const NameSpace<List<Fact>>& names = theory.get<FactTable>().names;
  const auto is_visible = [&](const NameSpace<List<Fact>>::Entry* entry) {
    const bool* keeps = entry != nullptr ? theory.get<HiddenFacts>().keeps_full_name.find(entry->full_name) : nullptr;
    return keeps == nullptr || (*keeps && name == entry->full_name);
  };
  if (const auto* newest = names.find(name); is_visible(newest)) return newest;
  const auto* shadowed = names.find_original(name);
  return is_visible(shadowed) ? shadowed : nullptr;
}

}  // namespace scholium
