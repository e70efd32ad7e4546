#pragma once

#include <cstddef>
#include <vector>

#include "repl/engine/command.hpp"
#include "tactics/annotations/store.hpp"

namespace scholium {

/// An assertion that holds before the statement at `offset`, over the variables as they are named there.
struct PlacedAssertion {
  std::size_t offset;
  Term assertion;
};

/// Lays an annotation over the text of the command that defined its function. Where the proof has reshaped the
/// program, as by unfolding a call, only the assertion before that stretch is placed. A statement has several if it
/// stands for several cases.
std::vector<PlacedAssertion> align(const Theory& theory, const StoredAnnotation& annotation, const Command& definition);

}  // namespace scholium
