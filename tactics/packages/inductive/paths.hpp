#pragma once

namespace scholium {

class ProcedureCatalogue;

/// The solver `transitive_closure`, which proves `(a, b) ∈ r⇧*`, `(a, b) ∈ r⇧+` and the same on predicates by finding a
/// path among the assumptions.
void add_closure_procedures(ProcedureCatalogue& catalogue);

}  // namespace scholium
