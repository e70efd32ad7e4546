#include "kernel/storage/descent.hpp"

namespace scholium {

void set_levels_per_stack(std::uint32_t power_of_two) { storage::levels_per_stack = power_of_two; }
void set_traversal_poll(void (*poll)()) { storage::traversal_poll = poll; }

}  // namespace scholium
