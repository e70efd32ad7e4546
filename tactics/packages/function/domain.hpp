#pragma once

#include "tactics/packages/function/solution.hpp"

namespace scholium {

/// The domain of functions whose termination is yet to be proved.
struct Domain {
  Theory theory;  ///< With `name_rel`, which holds from each call to its caller. The domain is `accp name_rel`.
  CallRelation relation;
  /// ⋀R. ⟦wf R; ⋀variables. ⟦guards; context⟧ ⟹ (call, pattern) ∈ R; …⟧ ⟹ ∀x. name_dom x
  ///
  /// Where the result of an inner call is used, the context says that that call is in the domain.
  Thm termination;
  Thm cases;  ///< Of the relation, in the form of `as_rule`.
};

Domain define_domain(const Solution& solution, Name name);

/// For each equation: `⟦each of its calls is in the domain; guards⟧ ⟹ domain pattern`, as `auto` leaves that.
std::vector<Thm> prove_domain_intros(const Scheme& scheme, const Domain& domain);

}  // namespace scholium
