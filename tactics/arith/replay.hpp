#pragma once

#include <cstddef>
#include <functional>

#include "tactics/arith/linearizer.hpp"
#include "tactics/arith/omega.hpp"

namespace scholium {

/// Has the kernel check a certificate, and so proves False. `given(i)` is the theorem, `a ≤ b` or `a = b`,
/// whose b - a is the form of the i-th of the `given_count` constraints. It is asked only for those that are
/// used.
Thm replay(const LinearProof& certificate, std::size_t given_count, const std::function<Thm(std::size_t)>& given,
           const Arithmetic& arithmetic, const Linearizer& linearizer, RingNormalizer& ring);

/// ⊢ m ≤ n on nat, for a combination of constraints on a dense type in whose sum only natural numbers remain. n - m is
/// that sum, or one less if one of the constraints is strict.
Thm reflect(const Combination& combination, std::size_t given_count, const std::function<Thm(std::size_t)>& given,
            const Arithmetic& arithmetic, const Linearizer& linearizer, RingNormalizer& ring);

}  // namespace scholium
