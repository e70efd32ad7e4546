#pragma once

#include "repl/proof/method.hpp"
#include "tactics/simp/simpset.hpp"

// The arguments that change a method's simpset, which must outlive the sections.
//
//     Simpset simpset = simpset_of(args.context);
//     args.sections(simp_sections(simpset) + more);

namespace scholium {

/// The one that every method starts from. This is where the catalogue of procedures is chosen.
Simpset simpset_of(const Context& context);

/// For methods that do more than simplify: `simp:`, `simp add:`, `simp del:`, `simp only:`, `simp flip:`, and
/// `cong:` and `split:`, each also with `add` or `del`.
Sections simp_sections(Simpset& simpset);
/// For `simp` itself: `add:`, `del:`, `only:` and `flip:`.
Sections short_simp_sections(Simpset& simpset);

}  // namespace scholium
