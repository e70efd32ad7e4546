#pragma once

#include "tactics/packages/function/solution.hpp"

namespace scholium {

/// The domain of functions whose termination is yet to be proved.
struct Domain {
  Theory theory;  ///< With the constants `name_rel`, which holds from each call to its caller, and `name_dom`.
  CallRelation relation;
  /// ⋀R. ⟦wf R; ⋀variables. ⟦guards; context⟧ ⟹ (call, pattern) ∈ R; …⟧ ⟹ ∀x. name_dom x
  ///
  /// Where the result of an inner call is used, the context says that that call is in the domain.
  Thm termination;
};

Domain define_domain(const Solution& solution, Name name);

}  // namespace scholium
