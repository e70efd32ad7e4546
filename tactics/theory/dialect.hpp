#pragma once

#include <cstdint>
#include <span>

#include "tactics/theory/theory.hpp"

// The core does what Isabelle does. The default dialect adds conveniences to it, each an option of its own.

namespace scholium {

enum class Convenience : std::uint8_t {
  HiddenConstantsKeepLongNames,
  ClosedRecords,
  UndecidedNumbers,
  NewNamesYield,
  FactsAtEachType,
  TypedefOverloaded,
};

struct ConvenienceOption {
  const char* name;
  const char* summary;
};
/// In the order of `Convenience`.
std::span<const ConvenienceOption> convenience_options();

/// Turns off every convenience that the theory does not ask for by name. Its importers inherit this.
[[nodiscard]] Theory in_isabelle_dialect(const Theory& theory);
bool is_in_force(const Theory& theory, Convenience convenience);

}  // namespace scholium
