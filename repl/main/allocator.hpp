#pragma once

namespace scholium {

/// Has the allocator take its memory in huge pages, where the system offers them. Proving touches fresh memory all
/// the time, and in a virtual machine the faults for small pages can cost as much as the work.
void prefer_huge_pages();

/// Gives back to the system, at once, what has been freed and whatever is freed from now on.
void release_free_memory();

}  // namespace scholium
