#pragma once

#include "repl/proof/method.hpp"
#include "tactics/classical/claset.hpp"
#include "tactics/simp/simpset.hpp"

// The arguments that add rules to a classical method. The sections change the rule sets that they are given,
// so those must outlive them.
//
//     Claset claset = claset_of(args.theory());
//     args.sections(classical_sections(claset) + more);

namespace scholium {

/// `intro:`, `elim:` and `dest:`, each also with `!` or `?`, and `del:`.
Sections classical_sections(Claset& claset);

/// Those, `iff:`, `iff del:`, and the simplifier's: `simp:`, `simp del:`, `simp only:`, `split:`, `cong:`, ….
Sections clasimp_sections(Claset& claset, Simpset& simpset);

}  // namespace scholium
