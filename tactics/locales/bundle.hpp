#pragma once

#include <span>

#include "tactics/theory/name_space.hpp"
#include "tactics/theory/theory.hpp"

// A bundle is a list of declarations that are kept under a name, to be made later.

namespace scholium {

struct BundleTable {
  static constexpr const char* kKey = "bundles";
  void apply(const Datum& declaration) { names.apply(declaration, std::identity{}); }
  NameSpace<Datum> names;
};

[[nodiscard]] Theory add_bundle(const Theory& theory, Name name, std::span<const Theory::Declaration> declarations);
/// Makes the declarations of `bundle`, a value of the table. None reaches further than `limit`.
[[nodiscard]] Theory open_bundle(const Theory& theory, const Datum& bundle, Reach limit);

}  // namespace scholium
