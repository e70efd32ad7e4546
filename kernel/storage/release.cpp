// Freeing terms and proofs of any depth, without recursion.

#include <algorithm>
#include <iterator>

#include "kernel/thm.hpp"

namespace scholium {

/// Drops one reference. Dead nodes queue up through their own fields, so freeing never recurses.
void Term::destroy(Node* node) noexcept {
  Node* dead = nullptr;
  const auto release = [&](Node* released) {
    if (released == nullptr) return;
    const std::uint32_t count = released->references.load(std::memory_order_acquire);
    if (count >= kPinned) return;
    if (count == 1 || released->references.fetch_sub(1, std::memory_order_acq_rel) == 1) {
      released->next_to_free = std::exchange(dead, released);
    }
  };
  release(node);
  while (dead != nullptr) {
    Node* const freed = std::exchange(dead, dead->next_to_free);
    release(std::exchange(freed->first.node_, nullptr));
    release(std::exchange(freed->second.node_, nullptr));
    delete freed;
  }
}

/// The outermost destructor on a thread frees all that the inner ones hand to it, so a long proof needs no stack.
Inference::~Inference() {
  thread_local std::vector<Thm>* pending = nullptr;
  if (pending != nullptr) {
    std::ranges::move(premises, std::back_inserter(*pending));
    return;
  }
  pending = &premises;
  while (!premises.empty()) {
    const Thm last = std::move(premises.back());
    premises.pop_back();
  }
  pending = nullptr;
}

}  // namespace scholium
