#pragma once

#include <vector>

#include "kernel/thm.hpp"

namespace scholium {

/// What the kernel made of one step of a backward proof, as `State::finish` shows it.
struct ProvedStep {
  Thm theorem;
  std::vector<Thm> subproofs;
};

}  // namespace scholium
