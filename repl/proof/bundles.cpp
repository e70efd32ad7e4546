#include "repl/proof/bundles.hpp"

#include <set>

#include "tactics/locales/bundle.hpp"

namespace scholium {

Theory include_bundles(Theory theory, Args names, Reach limit) {
  do {
    const Token& name = names.name("a bundle");
    const NameSpace<Datum>& bundles = theory.get<BundleTable>().names;
    const auto* entry = bundles.find(name.text);
    if (entry == nullptr) {
      std::set<std::string> known;
      bundles.for_each([&](Name, const auto& other) { known.insert(without_theory(other.full_name).str()); });
      Message message("unknown bundle ", name.text, known.empty() ? "" : "; there are:");
      for (const std::string& other : known) message.append(" ", other);
      throw SourceError(name.span, message);
    }
    theory = open_bundle(theory, entry->value, limit);
  } while (names.accept("and") || !names.at_end());
  return theory;
}

}  // namespace scholium
