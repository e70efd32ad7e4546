#include "tactics/locales/bundle.hpp"

#include <algorithm>

#include "tactics/theory/naming.hpp"

namespace scholium {

Theory add_bundle(const Theory& theory, Name name, std::span<const Theory::Declaration> declarations) {
  const auto encode = [](const Theory::Declaration& each) { return Datum::list({each.table, each.datum, each.reach}); };
  return add_carried_name(theory, BundleTable::kKey, name.str(), Datum::list_of(declarations, encode));
}

Theory open_bundle(const Theory& theory, const Datum& bundle, Reach limit) {
  const bool stays_local = theory.naming().is_local || limit == Reach::Block;
  const Datum placed = stays_local ? bundle : Morphism{theory.root()}(bundle);
  Theory opened = theory;
  for (const Datum& each : placed.items())
    opened = opened.declare({each[0].name(), each[1], std::min(limit, static_cast<Reach>(each[2].number()))});
  return opened;
}

}  // namespace scholium
