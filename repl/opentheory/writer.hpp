#pragma once

#include <span>
#include <string>

#include "kernel/thm.hpp"

namespace scholium::opentheory {

/// An OpenTheory article of version 6 that proves `theorems` from the axioms and postulates on which they rest,
/// and defines all the symbols that have definitions. A `ProofError` if a step was not recorded.
std::string write_article(std::span<const Thm> theorems);

}  // namespace scholium::opentheory
