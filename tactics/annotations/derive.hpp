#pragma once

#include <optional>
#include <span>

#include "tactics/hoare/wp.hpp"

// Side conditions of annotations, by the automation that the options have.

namespace scholium {

/// A theorem of `formula` from hypotheses among `known`, by `auto` with the options' rules.
std::optional<Thm> derive_automatically(const WpOptions& options, std::span<const Term> known, const Term& formula);

}  // namespace scholium
