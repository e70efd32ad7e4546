#pragma once

#include "tactics/theory/theory.hpp"

namespace scholium::syntax {

/// `term` as the user would write it: with abbreviations for what they stand for, and overloaded names for
/// their instances. The result is only good for printing.
Term fold_shorthands(const Theory& theory, const Term& term);

}  // namespace scholium::syntax
