#pragma once

#include "repl/proof/method.hpp"
#include "tactics/hoare/wp.hpp"

// The arguments that `wpsimp`, `wpA` and `crunch` share. The options must outlive the sections.

namespace scholium {

/// The context's rule sets, with its simpset and claset as automation.
WpOptions wpsimp_options(const Context& context);

/// `wp:`, `wp_del:`, `comb:`, `comb_del:`, `simp_del:`, `split_del:`, and those of `clarsimp`.
Sections wpsimp_sections(WpOptions& options);

}  // namespace scholium
