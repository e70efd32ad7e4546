#pragma once

#include <optional>
#include <span>

#include "tactics/hoare/wp.hpp"

// Side conditions of annotations, by the automation that the options have.

namespace scholium {

/// A theorem of `formula` from hypotheses among `known`, by `auto` with the options' rules.
std::optional<Thm> derive_automatically(const WpOptions& options, std::span<const Term> known, const Term& formula);

/// The same with the definitions of all functions of `state` in them unfolded. What a script gave to `simp` is not on
/// record, but it is nearly always these.
std::optional<Thm> derive_by_definitions(WpOptions options, Type state, std::span<const Term> known,
                                         const Term& formula);

}  // namespace scholium
