#pragma once

namespace scholium {

/// From now on the program says why before it crashes or runs out of CPU time, and a file that grows too large is an
/// error of writing like any other.
void explain_fatal_signals();

}  // namespace scholium
